using Mila.Membership.Contracts;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Settings;
using static Mila.Testing.TestMembers;

namespace Mila.Modules.Tests.Membership;

public sealed class MemberTests : ClubTest
{
    [Fact]
    public async Task A_member_gets_the_next_free_number_and_a_given_one_stays_as_typed()
    {
        var first = await Club.AddMemberAsync();
        var given = await Club.AddMemberAsync(more: new() { MemberNumber = "007" });
        await Club.AddMemberAsync(more: new() { MemberNumber = "M-900" });
        var next = await Club.AddMemberAsync();

        Assert.Equal(
            ["1", "007", "8"], (await Club.SendAsync(new GetMembers([first, given, next]))).Select(member => member.Data.MemberNumber));
        Assert.Equal(7, first.Version);
        Assert.Equal("number_taken", (await Club.RefusalAsync(new CreateMember(Input(more: new() { MemberNumber = " 007" })))).Code);
    }

    [Fact]
    public async Task Members_created_at_once_get_different_numbers_and_one_address_goes_to_one()
    {
        await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => Club.AddMemberAsync()));
        var rivals = await Task.WhenAll(
            Enumerable.Range(0, 4).Select(_ => Club.TryAsync(new CreateMember(new() { Email = "one@example.org" }))));

        Assert.Equal(["email_taken", "email_taken", "email_taken"], rivals.SelectMany(result => result.Errors).Select(error => error.Code));
        Assert.Equal(9, (await Club.QueryAsync<long>("SELECT max(numeric_number) FROM membership.members")).Single());
    }

    [Fact]
    public async Task Text_is_stored_trimmed_and_composed_and_the_country_is_the_clubs()
    {
        await Club.SetAsync("club.country", "at");

        var typed = new MemberInput { LastName = " Mu\u0308ller\u00A0", Email = " A@Example.org ", PostalCode = "1010" };
        var member = await Club.MemberAsync(await Club.SendAsync(new CreateMember(typed)));

        Assert.Equal(("Müller", "A@Example.org", "AT", "Müller"), (member.LastName, member.Email, member.Country, member.DisplayName));
    }

    [Fact]
    public async Task Every_fault_is_named_at_once_by_its_field()
    {
        var input = Input(
            joined: "2025-06-16",
            left: "2025-06-01",
            more: new()
            {
                Email = "admin@localhost",
                PostalCode = "1067",
                City = new string('x', 201),
            });

        var errors = (await Club.TryAsync(new CreateMember(input))).Errors;

        Assert.Equal(["city", "email", "exit_date", "join_date", "postal_code"], errors.Select(error => error.Field).Order());
        Assert.Empty(await Club.NamesAsync());
    }

    [Fact]
    public async Task Two_children_with_their_parents_address_are_refused_by_default_and_two_members_when_sharing_is_allowed()
    {
        await Club.AddMemberAsync("Ben Quandel", more: new() { Email = "quandel@example.org" });
        var sibling = new CreateMember(Input("Mia Quandel", more: new() { Email = "Quandel@example.org" }));
        Assert.Contains("members.email_policy", (await Club.RefusalAsync(sibling)).Message.ToString());
        Assert.Contains(
            "members.email_policy", (await Club.RefusalAsync(new CreateMember(new() { FirstName = "Oma" }))).Message.ToString());

        await Club.SetAsync("members.email_policy", "optional_shared");
        await Club.SendAsync(sibling);
        await Club.SendAsync(new CreateMember(new() { FirstName = "Oma" }));

        Assert.Equal(["Ben Quandel", "Mia Quandel", "Oma"], await Club.NamesAsync());
        Assert.Equal("nameless", (await Club.RefusalAsync(new CreateMember(new() { City = "Köln" }))).Code);
    }

    [Fact]
    public async Task Going_back_to_unique_addresses_is_refused_while_members_break_the_rule_and_names_them()
    {
        await Club.SetAsync("members.email_policy", "optional_shared");
        await Club.AddMemberAsync("Ben Quandel", more: new() { Email = "q@example.org" });
        var mia = await Club.AddMemberAsync("Mia Quandel", more: new() { Email = "Q@example.org" });
        var oma = await Club.SendAsync(new CreateMember(new() { FirstName = "Oma" }));
        await Club.AddMemberAsync("Ilka Brandhoff");
        var back = new ChangeSettings(new Dictionary<string, string?> { ["members.email_policy"] = "required_unique" });

        Assert.EndsWith("own: Ben Quandel (1), Mia Quandel (2), Oma (3)", (await Club.RefusalAsync(back)).Message.ToString());

        await Club.SendAsync(new DeleteMember(oma));
        await Club.SendAsync(new UpdateMember(mia, new() { Email = "mia@example.org" }));
        await Club.SendAsync(back);
        var bypass = await Assert.ThrowsAsync<Npgsql.PostgresException>(() =>
            Club.QueryAsync<int>("UPDATE membership.members SET email_key = 'q@example.org'"));
        Assert.Equal(Npgsql.PostgresErrorCodes.UniqueViolation, bypass.SqlState);
    }

    [Fact]
    public async Task A_member_is_active_through_the_day_of_the_exit_in_the_clubs_time_zone()
    {
        await Club.AddMemberAsync(joined: "2024-01-01", left: "2025-12-31");

        Club.SetTime("2025-12-31 23:30");
        Assert.Equal((1, 0), ((await Club.NamesAsync("status=active")).Length, (await Club.NamesAsync("status=former")).Length));

        Club.SetTime("2026-01-01 00:30");
        Assert.Equal((0, 1), ((await Club.NamesAsync("status=active")).Length, (await Club.NamesAsync("status=former")).Length));
    }

    [Fact]
    public async Task The_second_of_two_saves_is_refused()
    {
        var id = await Club.AddMemberAsync();
        await Club.SendAsync(new UpdateMember(id, new() { City = "Köln" }, ExpectedVersion: 1));

        var refusal = await Club.RefusalAsync(new UpdateMember(id, new() { City = "Bonn" }, ExpectedVersion: 1));

        Assert.Equal((ErrorKind.Stale, "Köln"), (refusal.Kind, (await Club.MemberAsync(id)).City));
    }

    [Fact]
    public async Task Changes_to_different_fields_at_once_are_all_kept()
    {
        var id = await Club.AddMemberAsync();
        MemberInput[] changes = [new() { City = "Köln" }, new() { Street = "Ring" }, new() { Notes = "n" }, new() { HouseNumber = "3" }];

        await Task.WhenAll(changes.Select(change => Club.SendAsync(new UpdateMember(id, change))));

        var data = await Club.MemberAsync(id);
        Assert.Equal(("Köln", "Ring", "n", "3"), (data.City, data.Street, data.Notes, data.HouseNumber));
    }

    [Fact]
    public async Task An_exit_date_for_many_keeps_earlier_exits_and_stops_at_one_that_cannot_be()
    {
        Guid[] ids =
        [
            await Club.AddMemberAsync("A A", "2020-01-01", "2022-06-30"),
            await Club.AddMemberAsync("B B", "2020-01-01"),
            await Club.AddMemberAsync("C C", "2025-03-01"),
        ];

        Assert.StartsWith("C C: ", (await Club.RefusalAsync(new SetExitDate(ids, Day("2024-12-31")))).Message.ToString());
        Assert.Null((await Club.MemberAsync(ids[1])).ExitDate);

        Assert.Equal(2, await Club.SendAsync(new SetExitDate(ids, Day("2025-12-31"))));
        Assert.Equal(Day("2022-06-30"), (await Club.MemberAsync(ids[0])).ExitDate);
    }

    [Theory]
    [InlineData(null, "2025-06-15", "not_former")]
    [InlineData("2025-06-15", "2025-06-15", "not_former")]
    [InlineData("2024-12-31", "2024-12-31", "rejoin_before_exit")]
    public async Task Only_someone_who_has_left_rejoins_and_only_after_their_exit(string? left, string back, string code)
    {
        var id = await Club.AddMemberAsync(joined: "2020-01-01", left: left);

        Assert.Equal(code, (await Club.RefusalAsync(new RejoinMember(id, Day(back)))).Code);
    }
}
