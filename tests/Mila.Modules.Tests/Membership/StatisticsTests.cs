using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.Membership.Statistics.Application;
using static Mila.Testing.TestMembers;

namespace Mila.Modules.Tests.Membership;

public sealed class StatisticsTests : ClubTest
{
    [Fact]
    public async Task Each_figure_of_the_years_is_the_length_of_the_list_behind_it_with_the_years_away_left_out()
    {
        await Club.AddMemberAsync("Always");
        await Club.AddMemberAsync("Leaving", "2023-12-31", "2025-12-31");
        await Club.SendAsync(new RejoinMember(await Club.AddMemberAsync("Back", "2021-05-01", "2022-12-31"), Day("2025-02-01")));

        var years = await Club.SendAsync(new GetMembersOverTime());

        Assert.Equal(
            [(1, 0, 0), (2, 1, 0), (2, 0, 1), (2, 1, 0), (2, 0, 0), (3, 1, 1)],
            years.TakeLast(6).Select(year => (year.Members, year.Joins, year.Exits)));
        foreach (var year in years.TakeLast(6))
        {
            var lists = await Task.WhenAll(
                Club.NamesAsync($"member_on={year.CountedOn:O}"),
                Club.NamesAsync($"joined_in={year.Year}"),
                Club.NamesAsync($"left_in={year.Year}"));
            Assert.Equal([year.Members, year.Joins, year.Exits], lists.Select(list => list.Length));
        }
    }

    [Fact]
    public async Task The_census_counts_by_birth_year_and_gender_on_a_day_for_the_club_and_each_group()
    {
        await Club.AddFieldAsync("Born", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate });
        await Club.AddFieldAsync("Gender", FieldType.Choice, new() { Meaning = FieldMeaning.Gender, Choices = ["w", "m"] });
        var gym = await Club.AddGroupAsync("Turnen");
        await Club.AddMemberAsync("A", "2020-01-01", more: With(("born", "1987-03-14"), ("gender", "w")) with { GroupIds = [gym] });
        await Club.AddMemberAsync("B", "2020-01-01", "2025-01-01", With(("born", "1987-12-31"), ("gender", "w")));
        await Club.AddMemberAsync("No birthday", "2020-01-01");
        await Club.AddMemberAsync("Too late", "2025-01-02", more: With(("born", "1990-01-01"), ("gender", "m")));
        using var client = await Club.SignedInClientAsync("Vorstand");

        var csv = await client.GetStringAsync("/statistics/census?handler=Export&format=csv");

        Assert.Equal(
            ["Group;Birth year;w;m;Not known;Total", "Whole club;1987;2;0;0;2", "Whole club;;0;0;1;1", "Turnen;1987;1;0;0;1"],
            csv.Split("\r\n", StringSplitOptions.RemoveEmptyEntries));
    }

    [Fact]
    public async Task Birthdays_run_over_the_new_year_and_a_leap_day_is_not_lost()
    {
        await Club.AddFieldAsync("Born", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate });
        foreach (var (name, born) in new[]
            {
                ("Leap", "2000-02-29"),
                ("January", "1990-01-02"),
                ("Today", "1975-12-30"),
                ("Yesterday", "1975-12-29"),
            })
        {
            await Club.AddMemberAsync(name, more: With(("born", born)));
        }

        await Club.AddMemberAsync("Former", "2020-01-01", "2021-01-01", With(("born", "1990-01-01")));
        Club.SetTime("2025-12-30 12:00");

        Assert.Equal(
            [("Today", Day("2025-12-30"), 50), ("January", Day("2026-01-02"), 36), ("Leap", Day("2026-02-28"), 26)],
            (await Club.SendAsync(new ListBirthdays(70, 10))).Select(birthday => (birthday.Name, birthday.Day, birthday.Years)));
    }

    [Fact]
    public async Task Jubilees_are_round_years_of_active_members()
    {
        await Club.AddMemberAsync("Ten", "2015-11-01");
        await Club.AddMemberAsync("Eleven", "2014-11-01");
        await Club.AddMemberAsync("Fifty", "1975-04-01");
        await Club.AddMemberAsync("Former", "2000-04-01", "2010-01-01");

        Assert.Equal(
            [("Fifty", 50), ("Ten", 10)],
            (await Club.SendAsync(new ListJubilees(2025, 10))).Select(jubilee => (jubilee.Name, jubilee.Years)));
    }

    [Fact]
    public async Task Whoever_will_have_left_has_no_jubilee_and_no_birthday()
    {
        await Club.AddFieldAsync("Born", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate });
        await Club.AddMemberAsync("Stays", "2015-11-01", "2025-11-01", With(("born", "1990-11-01")));
        await Club.AddMemberAsync("Leaves", "2015-11-01", "2025-10-31", With(("born", "1990-11-01")));

        Assert.Equal("Stays", Assert.Single(await Club.SendAsync(new ListJubilees(2025, 10))).Name);
        Assert.Equal("Stays", Assert.Single(await Club.SendAsync(new ListBirthdays(200, 10))).Name);
    }

    [Theory]
    [InlineData("2025-11-30", "", "census-2025-01-01.csv")]
    [InlineData("2025-12-01", "", "census-2026-01-01.csv")]
    [InlineData("2025-12-01", "2024-07-01", "census-2024-07-01.csv")]
    [InlineData("2025-12-01", "soon", null)]
    public async Task The_census_is_of_the_day_in_its_form_and_in_December_of_the_coming_January(string today, string day, string? file)
    {
        Club.SetTime($"{today} 12:00");
        using var client = await Club.SignedInClientAsync("Vorstand");

        var answer = await client.GetAsync($"/statistics/census?day={day}&group=&format=csv");

        Assert.Equal(file, answer.Content.Headers.ContentDisposition?.FileName);
    }

    [Fact]
    public async Task The_demo_club_has_families_groups_arrears_and_a_user_for_each_role()
    {
        var demo = await Club.FillDemoAsync(120);

        Assert.Equal((120, 8), (demo.MemberIds.Count, demo.Notices.Count));
        Assert.Equal(5, (await Club.NamesAsync("group=vorstand")).Length);
        Assert.InRange((await Club.NamesAsync("payment_status=unpaid")).Length, 1, 20);
        Assert.NotEmpty(
            await Club.QueryAsync<string>(
                "SELECT email_key FROM membership.members WHERE email_key IS NOT NULL GROUP BY 1 HAVING count(*) > 1"));
        Assert.Equal([3], await Club.QueryAsync<long>(
            """
            SELECT count(DISTINCT fee_type_id) FROM fees.fees JOIN fees.accounts USING (member_id)
            WHERE exit_date IS NULL AND position = 0
            """));
    }
}
