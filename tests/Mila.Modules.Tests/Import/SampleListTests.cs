using Mila.Membership.Import.Application;
using Mila.Membership.Import.Domain;

namespace Mila.Modules.Tests.Import;

/// <summary>The files in <c>tests/samples/members</c>.</summary>
public sealed class SampleListTests : ImportTest
{
    private const string Anna = "Müller, Anna";
    private const string Timo = "Quandel, Timo";

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        Club.SetTime("2026-11-15 12:00");
        await AllowSharedEmailAsync();
    }

    [Theory]
    [InlineData("name-one-column.csv", $"{Anna}|Celle", $"{Timo}|Kiel")]
    [InlineData("plz-ort.csv", $"{Anna}|Lindenweg 4|01067|Dresden", $"{Timo}|Am Markt 1|29221|Celle")]
    [InlineData("anschrift-whole.csv", $"{Anna}|Lindenweg|4|01067|Dresden")]
    [InlineData("two-header-rows-known-words.xlsx", $"{Anna}|Lindenweg 4|01067|Dresden|2020-03-01..")]
    [InlineData("two-header-rows-split-words.csv", $"{Anna}|2020-03-01..")]
    [InlineData("x-departments.csv", $"{Anna}|Chor+Turnen", $"{Timo}|Tennis")]
    [InlineData("groups-slash.csv", $"{Anna}|Tennis+Turnen", $"{Timo}|Tennis+Turnen", "Wend, Ole|Turnen", "Wend, Ida")]
    [InlineData("row-per-department.csv", $"{Anna}|Tennis+Turnen")]
    [InlineData("merged-family.xlsx", $"{Anna}|Lindenweg 4|Celle", "Müller, Nele|Lindenweg 4|Celle")]
    [InlineData("ditto.csv", $"{Anna}|Lindenweg 4|Celle", "Müller, Nele|Lindenweg 4|Celle")]
    [InlineData("admidio.csv", "Fink, Frida|2010-03-01..", "Gast, Gerd|2010-03-01..2019-12-31")]
    [InlineData("hitobito.csv", "Huber, Hanna|Seeweg|3|8001|Zürich")]
    [InlineData("spg-apostrophes.csv", "Dorn, Dora|2026-01-01..")]
    public async Task A_list_is_read_as_its_author_meant_it(string file, params string[] members)
    {
        await ImportSampleAsync(file);

        Assert.Equal(members, await DescribeAsync());
        Assert.Equal((0, 0, members.Length, 0), Counts(await ImportSampleAsync(file)));
    }

    [Theory]
    [InlineData(
        "unbekannt.csv", "no value", "2 4", Anna, Timo, "Wend, Ole|2020-01-01..", "Wend, Ida|2020-01-01..", "Wend, Eva|2020-01-01..")]
    [InlineData("email-none.csv", "no value", "2", Anna, Timo, "Wend, Ole")]
    [InlineData("placeholder-dates.csv", "no value", "2 3", Anna, $"{Timo}|2020-01-01..", "Wend, Ole")]
    [InlineData("jverein-no-date.csv", "no value", "2 2", "Alt, Anna|2026-01-01..", "Berg, Bert|2026-01-01..")]
    [InlineData("jverein-no-join-date.csv", "no value", "2", "Dorn, Dora")]
    [InlineData("year-only.csv", "“1998” has no day", "2", $"{Anna}|1998-01-01..", $"{Timo}|2020-03-01..")]
    [InlineData("year-only.xlsx", "“1998” has no day", "2", $"{Anna}|1998-01-01..", $"{Timo}|2020-03-01..")]
    [InlineData("year-in-date-cell.xlsx", "“1998” has no day", "2", $"{Anna}|1998-01-01..", $"{Timo}|2020-03-01..")]
    [InlineData(
        "month-year.csv", "has no day", "2 3 4 5",
        $"{Anna}|1998-03-01..", $"{Timo}|2005-05-01..", "Wend, Ole|1998-01-01..", "Wend, Ida|1998-03-01..")]
    [InlineData("birthday-no-year.csv", "“14.03.” has no year", "2", Anna, Timo)]
    [InlineData("house-number-date.xlsx", "made a date of this house number", "2", $"{Anna}|Lindenweg")]
    [InlineData("hidden-row.xlsx", "is hidden, and is imported", "3", $"{Anna}|2026-03-01..", $"{Timo}|2026-03-01..")]
    [InlineData("section-rows.csv", "looks like a heading", "2 5", $"{Anna}|Celle", $"{Timo}|Kiel")]
    public async Task What_is_assumed_is_said(string file, string warning, string lines, params string[] members)
    {
        await Club.AddFeeTypeAsync("Voll");

        var outcome = await ImportSampleAsync(file, CreateFields);

        Assert.Equal(members, await DescribeAsync());
        Assert.Equal(lines, string.Join(' ', LinesWarnedOf(outcome, warning)));
    }

    [Theory]
    [InlineData("hitobito.csv", "4711")]
    [InlineData("spg-apostrophes.csv", "0000000021")]
    [InlineData("jverein-pays-by-transfer.csv", "41")]
    public async Task Another_programs_number_is_the_member_number(string file, string number)
    {
        await Club.AddFeeTypeAsync();

        await ImportSampleAsync(file);

        Assert.Equal(number, Assert.Single(await MembersAsync()).MemberNumber);
    }

    [Theory]
    [InlineData("two-header-rows-split-words.csv", "Geburtsdatum date birth_date", "1980-05-02")]
    [InlineData("birthday-no-year.csv", "Geburtstag date birth_date", ",1980-05-02")]
    [InlineData("gender.csv", "Gender choice gender", "female,male,diverse")]
    public async Task A_birth_date_and_a_gender_become_fields_with_their_meaning(string file, string field, string values)
    {
        await ImportSampleAsync(file, new() { IsOnPage = true });

        Assert.Equal([field], await FieldsAsync());
        Assert.Equal(values, string.Join(',', (await MembersAsync()).Select(member => member.CustomValues.Values.SingleOrDefault())));
    }

    [Fact]
    public async Task Of_two_addresses_the_first_counts_and_the_other_goes_into_the_notes()
    {
        await ImportSampleAsync("two-emails.csv");

        Assert.Equal(
            [
                ("anna@example.org", "E-Mail: mama@example.org"), ("timo@example.org", "E-Mail: papa@example.org"),
                ("ole@example.org", "E-Mail: ida@example.org"), ("eva@example.org", null), ("udo@example.org", null),
            ],
            (await MembersAsync()).Select(member => (member.Email, member.Notes)));
    }

    [Fact]
    public async Task Those_who_have_left_or_died_are_former_members()
    {
        var outcome = await ImportSampleAsync("status-column.csv");

        Assert.Equal(["Anna Müller"], await Club.NamesAsync("status=active"));
        Assert.Equal([3, 4], LinesWarnedOf(outcome, "counts as a former member"));
        Assert.Equal(Severity.Money, outcome.Report.Groups[0].Severity);
        Assert.Empty(LinesWarnedOf(await ImportSampleAsync("status-column.csv"), "counts as a former member"));
    }

    private async Task<ImportOutcome> ImportSampleAsync(string file, ImportOptions? options = null) =>
        await ImportAsync(await File.ReadAllBytesAsync(Repository.Sample($"members/{file}")), options);
}
