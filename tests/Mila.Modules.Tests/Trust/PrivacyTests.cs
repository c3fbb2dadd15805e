using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Mila.Membership.Joining.Application;
using Mila.Membership.Linking.Application;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Application.Members;
using Mila.MembershipFees.Ledger.Application;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Statements.Application;
using Mila.Vereinfacht.Application;

namespace Mila.Modules.Tests.Trust;

public sealed class PrivacyTests : ClubTest
{
    private const string Address = "xq@zwirbel.example";

    private static readonly string[] Values =
    [
        "Xaveria", "Quastenflosser", "zwirbel", "Zaunwinkel", "Altgasse", "Ypsheim", "Nussallergie", "Wunschtermin", "Kobaltblau",
        "MNR-QX77", "REF-QX77", TestBank.Iban,
    ];

    [Fact]
    public async Task After_an_erasure_no_column_holds_any_of_the_persons_values_and_the_sums_are_the_same()
    {
        await using var vereinfacht = await VereinfachtStandIn.StartAsync(Club);
        var id = await LeaveTracesAsync();
        await Club.SendAsync(new SendDueContacts());
        var sums = await SumsAsync();
        var before = await FindAsync(Values);
        Assert.All(Values, value => Assert.Contains(before, found => found.EndsWith(value, StringComparison.Ordinal)));
        Assert.Superset(
            new HashSet<string>
            {
                "audit.entries", "mail.mails", "membership.import_files", "membership.join_requests", "membership.search_words",
                "fees.accounts", "payments.bank_lines", "payments.debit_files", "payments.mandates", "accounting.links", "accounts.users",
            },
            before.Select(found => found.Split(' ')[0]).ToHashSet());

        await Club.SendAsync(new ErasePersonalData(id, BlanksLooseMentions: true));
        await Club.SendAsync(new SendDueContacts());

        Assert.Equal("", string.Join(", ", await FindAsync(Values)));
        Assert.Equal(sums, await SumsAsync());
        Assert.Equal(["Jost Weidner"], await Club.SearchAsync("weidner"));
        Assert.Equal(2, vereinfacht.Contacts.Count);
        Assert.All(Values, value => Assert.DoesNotContain(value, string.Join(' ', vereinfacht.Contacts.Values)));
    }

    [Fact]
    public async Task An_admin_gets_every_modules_data_on_a_person_as_json_and_as_a_letter()
    {
        var id = await LeaveTracesAsync();

        var json = await JsonAsync(id, Actor.Console);
        var letter = await (await Club.SendAsync(new ExportPersonalData(id, AsJson: false))).BytesAsync();

        Assert.All(Values, value => Assert.Contains(value, json));
        Assert.DoesNotContain("Weidner", json);
        Assert.Equal("120.00", (string?)JsonNode.Parse(json)!["cycles"]![0]!["amount"]);
        Assert.Equal("Kassenwart", (string?)JsonNode.Parse(json)!["role"]![0]!["name"]);
        using var pdf = UglyToad.PdfPig.PdfDocument.Open(letter);
        var text = string.Concat(pdf.GetPages().Select(page => page.Text));
        Assert.All([.. Values, "Way of signing in set: Password"], value => Assert.Contains(value, text));
    }

    [Fact]
    public async Task Members_get_their_own_data_without_the_staffs_notes_and_nobody_elses()
    {
        var id = await Club.AddMemberAsync(more: new() { City = "Ypsheim" });
        await Club.SendAsync(new UpdateMember(id, new() { Notes = "Nussallergie" }));
        var (self, other) = (await Club.SelfAsync(id), await Club.AddMemberAsync("Jost Weidner"));

        var json = await JsonAsync(id, self);

        Assert.Equal((true, false), (json.Contains("Ypsheim"), json.Contains("Nussallergie")));
        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(new ExportPersonalData(other, true), self)).Kind);
        var treasurer = TestClub.ActorWith(PermissionSet.NormalUser);
        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(new ExportPersonalData(other, true), treasurer)).Kind);
        Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new ErasePersonalData(other), treasurer));
    }

    [Theory]
    [InlineData(null, "2025-06-15")]
    [InlineData("2026-12-31", "2025-06-15")]
    [InlineData("2024-12-31", "2024-12-31")]
    public async Task An_erasure_ends_the_membership_today_unless_it_has_ended(string? left, string ends)
    {
        var id = await Club.AddMemberAsync("Ilka Brandhoff", "2024-01-01", left);

        await Club.SendAsync(new ErasePersonalData(id));

        Assert.Equal(Day(ends), (await Club.MemberAsync(id)).ExitDate);
    }

    [Fact]
    public async Task An_admin_cannot_erase_themselves_and_nobody_is_erased_twice()
    {
        var (id, admin) = (await Club.AddMemberAsync(), await Club.AddUserAsync(Address, "Admin"));
        await Club.UserAsync("Admin");
        await Club.SendAsync(new LinkMember(admin.UserId!.Value, id));

        Assert.Equal("own_erasure", (await Club.RefusalAsync(new ErasePersonalData(id), admin)).Code);
        await Club.SendAsync(new ErasePersonalData(id));
        Assert.Equal("erased", (await Club.RefusalAsync(new ErasePersonalData(id))).Code);
    }

    [Fact]
    public async Task Nobody_is_erased_out_of_an_open_debit_run()
    {
        await Club.OpenBankAccountAsync();
        await Club.AddFeeTypeAsync();
        var id = await Club.AddPayerAsync("Ilka Brandhoff");
        await Club.SendAsync(new CreateDebitRun(new(Day("2025-07-01"))));
        var before = await Club.RowsAsync();

        Assert.Equal("open_run", (await Club.RefusalAsync(new ErasePersonalData(id))).Code);
        Assert.Equal(before, await Club.RowsAsync());
    }

    [Fact]
    public async Task Those_past_the_retention_time_are_listed_until_they_are_erased_after_a_warning()
    {
        var due = await Club.AddMemberAsync("Ilka Brandhoff", "2000-01-01", "2014-12-31");
        await Club.AddMemberAsync("Jost Weidner", "2000-01-01", "2015-01-01");
        using var admin = await Club.SignedInClientAsync();
        var (list, url) = (await admin.GetStringAsync("/settings/retention"), $"/members/{due}/personal-data");
        Assert.Equal((true, false), (list.Contains("Brandhoff"), list.Contains("Weidner")));
        Assert.Contains($"action=\"{url}\"", await admin.GetStringAsync($"/members/{due}?tab=privacy"));

        Assert.Contains("Tax law", await (await admin.SubmitAsync(url)).Content.ReadAsStringAsync());
        Assert.Equal(1, (await Club.SendAsync(new ListPastRetention(new()))).Total);

        Assert.Equal(HttpStatusCode.Redirect, (await admin.SubmitAsync(url, ("confirmed", "yes"))).StatusCode);
        Assert.Equal(0, (await Club.SendAsync(new ListPastRetention(new()))).Total);
    }

    /// <summary>She applies, is imported again, moves, is debited, and is named on somebody else's transfer.</summary>
    private async Task<Guid> LeaveTracesAsync()
    {
        await Club.EnableMailAsync();
        await Club.SetAsync("join.enabled", "true");
        await Club.OpenBankAccountAsync();
        await Club.AddFeeTypeAsync();
        var colour = await Club.AddFieldAsync("Colour");
        await Club.AddMemberAsync("Jost Weidner", "2025-01-01");

        Dictionary<string, string> answers =
            new() { ["first_name"] = "Xaveria", ["last_name"] = "Quastenflosser", ["email"] = Address, ["consent"] = "true" };
        await Club.SendAsync(new SubmitJoinRequest(answers, "client"), Actor.Anonymous);
        await Club.SendAsync(new ConfirmJoinRequest((await Club.MailToAsync(Address))[^1].Link.Query.Split('=')[1]), Actor.Anonymous);
        var input = TestMembers.With((colour.Slug, "Kobaltblau")) with
        {
            Email = Address,
            MemberNumber = "MNR-QX77",
            Street = "Altgasse",
            City = "Ypsheim",
            Notes = "Nussallergie",
        };
        var request = (await Club.QueryAsync<Guid>("SELECT id FROM membership.join_requests")).Single();
        var id = await Club.SendAsync(
            new ApproveJoinRequest(request, TestMembers.Input("Xaveria Quastenflosser", "2025-01-01", more: input)));

        var user = await Club.AddUserAsync(Address, "Kassenwart");
        await Club.SendAsync(new LinkMember(user.UserId!.Value, id));
        await Club.SendAsync(new SaveGroup(null, new("Choir")), user);

        var list = Encoding.UTF8.GetBytes($"email,street\n{Address},Zaunwinkel\n");
        Assert.Equal(
            0, (await Club.RunAsync("members", "import", Club.WriteFile("Xaveria Quastenflosser.csv", list), "--update")).ExitCode);
        await Club.QueryAsync<int>(
            $"""
            INSERT INTO membership.import_files SELECT id, 'upload', '\x{Convert.ToHexString(list)}' FROM membership.imports
            ON CONFLICT DO NOTHING
            """);

        await Club.SendAsync(new UpdateCycle((await Club.FeeAsync(id)).Cycles[0].Id, new() { Notes = "Wunschtermin" }));
        await Club.SendAsync(new SaveMandate(id, new(TestBank.Iban, null, "Xaveria Quastenflosser", "REF-QX77", Day("2025-01-10"))));
        var run = await Club.SendAsync(new CreateDebitRun(new(Day("2025-07-01"))));
        await Club.SendAsync(new NotifyPayers(run));
        await Club.SendAsync(new SettleDebitRun(run, RunAction.Collect));
        await Club.SendAsync(new ImportStatement(TestBank.Camt(TestBank.Entry(7, name: "QUASTENFLOSSER, XAVERIA"))));
        return id;
    }

    private async Task<string> JsonAsync(Guid id, Actor actor) =>
        Encoding.UTF8.GetString(await (await Club.SendAsync(new ExportPersonalData(id, AsJson: true), actor)).BytesAsync());

    private Task<List<decimal>> SumsAsync() => Club.QueryAsync<decimal>(
        "SELECT sum(amount) FROM fees.items UNION ALL SELECT sum(amount) FROM fees.payments "
        + "UNION ALL SELECT sum(amount) FROM payments.debits");

    /// <summary>As <c>table value</c>, found in any case, as text or inside a stored file.</summary>
    private async Task<List<string>> FindAsync(string[] values) =>
        [
            .. (
                from row in await Club.RowsAsync()
                from value in values
                where
                    row.Contains(value, StringComparison.OrdinalIgnoreCase)
                    || row.Contains(Convert.ToHexStringLower(Encoding.UTF8.GetBytes(value)))
                select $"{row.Split(' ')[0]} {value}").Distinct(),
        ];
}
