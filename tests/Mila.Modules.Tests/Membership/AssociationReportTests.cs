using System.Xml.Linq;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Domain;
using Mila.Membership.Statistics.Application;

namespace Mila.Modules.Tests.Membership;

public sealed class AssociationReportTests : ClubTest
{
    private static readonly string[] Dosb = ["census", "--on", "2025-01-01", "--format", "dosb"];

    private Guid _football;
    private Guid _futsal;
    private Guid _tennis;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.AddFieldAsync("Born", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate });
        await Club.AddFieldAsync("Gender", more: new() { Meaning = FieldMeaning.Gender });
        _football = await Club.AddGroupAsync("Football");
        _futsal = await Club.AddGroupAsync("Futsal");
        _tennis = await Club.AddGroupAsync("Tennis");
        var federations = new Dictionary<Guid, string?> { [_football] = "9", [_futsal] = " 9 ", [_tennis] = "32" };
        await Club.SendAsync(new SaveAssociationNumbers("4711", "Ilka Brandhoff", federations), await Club.UserAsync("Kassenwart"));
    }

    [Fact]
    public async Task Part_a_counts_each_member_once_and_part_b_once_for_each_federation()
    {
        await Club.SetAsync("club.name", "SV Grün");
        await AddAsync("Anna Roth", "1980-12-31", "w", _football, _futsal, _tennis);
        await AddAsync("Timo Berg", "1980-01-01", "männlich", _futsal);
        await AddAsync("Kim Lang", "2001-05-05", "divers", _tennis);
        await AddAsync("Nur Name", "2001-05-05", null, _tennis);
        await Club.AddMemberAsync("Joined Later", "2025-01-02");
        await Club.AddMemberAsync("Left Before", "2020-01-01", "2024-12-31");

        var outcome = await Club.RunAsync(Dosb);

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Messages));
        Assert.Equal(["A  1980 1 1 0 0", "A  2001 0 0 1 1", "B 9 1980 1 1 0 0", "B 32 1980 0 1 0 0", "B 32 2001 0 0 1 1"], RowsOf(outcome));
        Assert.Equal(
            ["Typ", "Fachverband", "Jahrgang", "AnzahlM", "AnzahlW", "AnzahlD", "AnzahlO"],
            XElement.Parse(outcome.Output).Element("Zahlen")!.Elements().Select(element => element.Name.ToString()));
    }

    [Fact]
    public async Task Whoever_does_not_fit_is_named_by_the_command_and_the_page()
    {
        await AddAsync("Ohne Jahr", null, "m", _tennis);
        await AddAsync("Ohne Gruppe", "1990-01-01", "m");
        await AddAsync("Mit Kreuz", "1990-01-01", "x", _tennis);

        var outcome = await Club.RunAsync(Dosb);

        Assert.Equal(["A  1990 1 0 0 1", "B 32 1990 0 0 0 1"], RowsOf(outcome));
        Assert.Matches("(?s)missing from the report: Ohne Jahr.*only in part A: Ohne Gruppe.*not stated”: Mit Kreuz", outcome.Messages);
        var page = await (await Club.SignedInClientAsync("Vorstand")).GetStringAsync("/statistics/census/report?day=2025-01-01");
        Assert.Matches("(?s)Ohne Jahr.*Ohne Gruppe.*Mit Kreuz", page);
    }

    [Fact]
    public async Task The_command_and_the_page_tell_of_a_birth_after_the_day_and_of_a_club_without_a_name()
    {
        await Club.AddMemberAsync("Am Tag", null, more: TestMembers.With(("born", "2025-01-01")) with { GroupIds = [_tennis] });
        await Club.AddMemberAsync("Tags Darauf", null, more: TestMembers.With(("born", "2025-01-02")) with { GroupIds = [_tennis] });

        var outcome = await Club.RunAsync(Dosb);

        Assert.Equal(["A  2025 0 0 0 2", "B 32 2025 0 0 0 2"], RowsOf(outcome));
        var page = await (await Club.SignedInClientAsync("Vorstand")).GetStringAsync("/statistics/census/report?day=2025-01-01");
        Assert.All([outcome.Messages, page], told => Assert.Matches("(?s)not name the club.*1 member is counted, but.*Tags Darauf", told));
    }

    [Fact]
    public async Task The_default_federation_takes_those_whose_groups_have_none()
    {
        await AddAsync("Anna Roth", "1980-01-01", "w", _tennis);
        await AddAsync("Timo Berg", "1980-01-01", "m", _football);

        await Club.SendAsync(new SaveAssociationNumbers("4711", null, new Dictionary<Guid, string?> { [_tennis] = "" }, "99"));

        Assert.Equal(["A  1980 1 1 0 0", "B 9 1980 1 0 0 0", "B 99 1980 0 1 0 0"], RowsOf(await Club.RunAsync(Dosb)));
    }

    [Fact]
    public async Task A_place_counts_only_if_it_was_held_on_that_day()
    {
        var anna = await AddAsync("Anna Roth", "1980-01-01", "w", _tennis);

        await Club.SendAsync(new ChangeGroupMembers(_football, [anna], Belong: true));

        Assert.Equal(["A  1980 0 1 0 0", "B 32 1980 0 1 0 0"], RowsOf(await Club.RunAsync(Dosb)));
    }

    [Fact]
    public async Task Typed_text_stays_text()
    {
        const string Name = "Grün & <Weiß> ]]> e.V.";
        await Club.SetAsync("club.name", Name);
        await Club.SendAsync(new SaveAssociationNumbers("</Nummer>", "A\u0001 &amp; B", new Dictionary<Guid, string?>()));

        var outcome = await Club.RunAsync(Dosb);

        Assert.StartsWith("<?xml version=\"1.0\" encoding=\"utf-8\"?>", outcome.Output, StringComparison.Ordinal);
        var club = XElement.Parse(outcome.Output).Element("Verein")!;
        Assert.Equal(["</Nummer>", Name, "A &amp; B"], club.Elements().Select(each => each.Value));
    }

    [Theory]
    [InlineData("2025-01-01", "csv", 0)]
    [InlineData("1.1.2025", "xlsx", 0)]
    [InlineData("2025-02-30", "csv", 1)]
    [InlineData("2025-01-01", "pdf", 2)]
    public async Task The_exit_code_tells_refused_input_from_wrong_usage(string day, string format, int exitCode)
    {
        var outcome = await Club.RunAsync("census", "--on", day, "--format", format);

        Assert.Equal((exitCode, exitCode == 0), (outcome.ExitCode, outcome.Bytes.Length > 0));
    }

    [Fact]
    public async Task Without_the_clubs_number_there_is_no_file()
    {
        await Club.SetAsync("census.club_number", null);

        var outcome = await Club.RunAsync(Dosb);

        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Output));
    }

    [Fact]
    public async Task The_page_saves_the_numbers_and_hands_out_the_file()
    {
        const string Page = "/statistics/census/report?day=2025-01-01";
        await AddAsync("Anna Roth", "1980-01-01", "w", _tennis);
        var (client, tennis) = (await Club.SignedInClientAsync("Kassenwart"), FederationOfGroup.FieldOf(_tennis));

        var refused = await client.SubmitAsync(Page, ("ClubNumber", "Typed 12"), (tennis, new('7', 31)));
        await client.SubmitAsync(Page, ("ClubNumber", "12"), (tennis, "77"));

        Assert.Matches($"(?s)Typed 12.*{tennis}-error", await refused.Content.ReadAsStringAsync());
        Assert.Matches("(?s)<Nummer>12<.*<Fachverband>77<", await client.GetStringAsync($"{Page}&handler=File"));
    }

    [Fact]
    public async Task A_head_gets_no_report() => Assert.Equal(
        Error.Forbidden,
        await Club.RefusalAsync(new ExportAssociationReport(Day("2025-01-01")), TestClub.ActorWith(PermissionSet.GroupLeader)));

    [Fact]
    public async Task A_deleted_group_takes_its_number_along()
    {
        await Club.SendAsync(new DeleteGroup(_tennis));

        Assert.Equal(["9", "9"], await Club.QueryAsync<string>("SELECT number FROM membership.group_federations"));
    }

    private static IEnumerable<string> RowsOf(CommandOutcome outcome) =>
        XElement.Parse(outcome.Output).Elements("Zahlen").Select(row => string.Join(' ', row.Elements().Select(cell => cell.Value)));

    private Task<Guid> AddAsync(string name, string? born, string? gender, params Guid[] groups) =>
        Club.AddMemberAsync(name, "2020-01-01", more: TestMembers.With(("born", born), ("gender", gender)) with { GroupIds = groups });
}
