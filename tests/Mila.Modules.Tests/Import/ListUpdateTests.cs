using Mila.Membership.Import.Domain;
using Mila.Membership.Merging.Application;
using Mila.Membership.Register.Application.Groups;

namespace Mila.Modules.Tests.Import;

/// <summary>The club's list again, a year later.</summary>
public sealed class ListUpdateTests : ImportTest
{
    private const string Header = "Mitgliedsnummer;Vorname;Nachname;Geburtstag;E-Mail;Straße;Abteilung\n";
    private const string Anna = "7;Anna;Lange;1.2.1990;anna@example.org;Ring 1;Chor\n";

    private static readonly ImportOptions OnPage = new() { IsOnPage = true };

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await AllowSharedEmailAsync();
        await ImportAsync(Header + Anna, CreateFields);
    }

    [Fact]
    public async Task An_update_leaves_alone_the_groups_that_the_file_nowhere_names()
    {
        await Club.SendAsync(new ChangeGroupMembers(await Club.AddGroupAsync("Vorstand"), [(await RecordsOfAsync(Club))[0].Id], true));

        Assert.Equal((0, 0, 1, 0), Counts(await ImportAsync(Header + Anna, Update)));
        await ImportAsync(Header + "7;;;;;;Tennis\n8;Ben;Koch;;;;Chor", Update);
        Assert.Equal(["Lange, Anna|Ring 1|Tennis+Vorstand", "Koch, Ben|Chor"], await DescribeAsync());
    }

    [Theory]
    [InlineData(";Anna;Lange;1.2.1990;;Weg 2", "Lange, Anna|Weg 2|Chor")]
    [InlineData(";Anna;Lange;;anna@example.org;Weg 2", "Lange, Anna|Weg 2|Chor")]
    [InlineData(";Anna;Lange;;new@example.org;Ring 1", "Lange, Anna|Ring 1|Chor")]
    [InlineData("7;Anna;Roth;;new@example.org;Weg 2", "Roth, Anna|Weg 2|Chor")]
    [InlineData(";Anna;Roth;1.2.1990;;Ring 1", "Roth, Anna|Ring 1|Chor")]
    [InlineData(";Anna;Roth;;anna@example.org;Weg 2", "Roth, Anna|Weg 2|Chor")]
    public async Task Someone_who_has_moved_or_married_is_not_created_twice(string row, string member)
    {
        Assert.Equal(0, (await TryImportAsync(Header + row, Update with { DryRun = true, SkipInvalid = true })).Report.Created);
        Assert.Equal((0, 1, 0, 0), Counts(await ImportAsync(Header + row, OnPage)));
        Assert.Equal([member], await DescribeAsync());
    }

    [Theory]
    [InlineData(";Anna;Lange;3.4.2015;;Ring 1")]
    [InlineData(";Mia;Lange;1.2.1990;anna@example.org;Ring 1")]
    public async Task A_daughter_of_the_same_name_and_a_twin_are_other_people(string row) =>
        Assert.Equal((1, 0, 0, 0), Counts(await ImportAsync(Header + row, OnPage)));

    [Theory]
    [InlineData("duplicates=update", 0, 1)]
    [InlineData("duplicates=add", 1, 0)]
    [InlineData("duplicate.2=add", 1, 0)]
    public async Task A_likely_duplicate_waits_for_an_answer(string answer, int created, int updated)
    {
        const string list = Header + ";Anna;Lange;1.2.1990;;Weg 2";

        Assert.Contains("--answer duplicates=update|add", (await RefusalAsync(list, Update)).Message);
        Assert.Equal((created, updated, 0, 0), Counts(await ImportAsync(list, Answering(answer))));
        Assert.Equal((0, 0, 1, 0), Counts(await ImportAsync(list, Answering(answer))));
    }

    [Fact]
    public async Task A_number_that_seems_to_be_someone_elses_can_be_overruled()
    {
        const string list = Header + "7;Anne;Roth;;;Weg 2";

        var asked = (await TryImportAsync(list, OnPage)).Report;
        await ImportAsync(list, Answering("overrule=true") with { IsOnPage = true });

        Assert.Equal((1, "overrule"), (asked.Rejected, Assert.Single(asked.Preview.Asked).Key));
        Assert.Equal(["Roth, Anne|Weg 2|Chor"], await DescribeAsync());
    }

    [Fact]
    public async Task Rows_without_a_name_are_not_each_others_duplicates()
    {
        await ImportAsync("E-Mail\na@example.org");

        Assert.Equal((1, 0, 0, 0), Counts(await ImportAsync("E-Mail\nb@example.org")));
    }

    [Fact]
    public async Task The_number_of_a_merged_record_creates_nobody_unless_it_is_someone_elses_now()
    {
        const string again = "8;Anna;Roth;;;Weg 2;Tennis\n";
        await ImportAsync(Header + Anna + again);
        var records = await RecordsOfAsync(Club);
        await Club.SendAsync(new MergeMembers(records[0].Id, records[1].Id));
        var merged = await DescribeAsync();

        var outcome = await ImportAsync(Header + again + Anna, Update);

        Assert.Equal((0, 0, 2, 0), Counts(outcome));
        Assert.Equal([2], LinesWarnedOf(outcome, "was merged into member 7"));
        Assert.Equal(merged, await DescribeAsync());
        Assert.Equal((1, 0, 0, 0), Counts(await ImportAsync(Header + "8;Ben;Koch")));
    }
}
