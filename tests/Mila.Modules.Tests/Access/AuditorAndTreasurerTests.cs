using System.Net;
using System.Text;
using Mila.Accounts.Contracts;
using Mila.Audit.Application;
using Mila.Membership.Import.Application;
using Mila.Membership.Import.Domain;
using Mila.Membership.Linking.Application;
using Mila.MembershipFees.Ledger.Application;
using Mila.Payments.Statements.Application;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.Modules.Tests.Access;

/// <summary>What the route walk cannot see: which parts of a page or a request the two sets get.</summary>
public sealed class AuditorAndTreasurerTests : ClubTest
{
    private const string Auditor = "Kassenprüfung";
    private const string Treasurer = "Finanzen";

    [Theory]
    [InlineData("DE89370400440532013000")]
    [InlineData("DE89 3704 0044 0532 0130 00")]
    public async Task An_auditor_reads_a_statement_without_its_IBANs_and_without_buttons(string written)
    {
        await Club.OpenBankAccountAsync();
        var entry = TestBank.Entry(60, $"Beitrag IBAN: {written} Danke", "Jan Meer", TestBank.Iban);
        await Club.SendAsync(new ImportStatement(TestBank.Camt(entry)));

        var page = await (await Club.SignedInClientAsync(Auditor)).GetStringAsync("/statements");
        var line = await (await Club.ApiAsync(Auditor)).CallAsync("GET statement-lines");

        Assert.Equal("Beitrag IBAN: ****3000 Danke", line["items/0/purpose"]);
        Assert.Contains("Jan Meer", page);
        Assert.Equal(
            (1, 0, 1), (await FoundAsync("Danke", Auditor), await FoundAsync("DE89", Auditor), await FoundAsync("DE89", Treasurer)));
        Assert.DoesNotMatch("3704 ?0044|name=\"act\"|type=\"file\"", page);
        Assert.Contains(written, (await (await Club.ApiAsync(Treasurer)).CallAsync("GET statement-lines"))["items/0/purpose"]);
    }

    [Theory]
    [InlineData(Treasurer, "only an admin can enter it")]
    [InlineData("Admin", "Enter the club")]
    public async Task A_club_without_a_name_is_not_sent_back_to_its_bank_details(string role, string words)
    {
        await Club.SetAsync("sepa.iban", TestBank.Iban);

        var page = await (await Club.SignedInClientAsync(role)).GetStringAsync("/debits/new");

        Assert.Contains(words, page);
        Assert.DoesNotContain("Enter the bank details", page);
    }

    [Theory]
    [InlineData(Auditor)]
    [InlineData(Treasurer)]
    public async Task Their_history_is_that_of_money(string role)
    {
        await Club.AddFeeTypeAsync();
        await Club.SendAsync(new RecordPayment(await Club.AddMemberAsync(joined: "2025-01-01"), new(20)));
        var actor = await Club.UserAsync(role);

        var log = await Club.SendAsync(new SearchLog(new()), actor);

        Assert.Equal(["fees", "payments"], log.Entries.Items.Select(entry => entry.Topic).Distinct().Order());
        Assert.Empty((await Club.SendAsync(new SearchLog(new(), "club.example", AccountTopics.Users), actor)).Entries.Items);
    }

    [Theory]
    [InlineData("sepa.iban", TestBank.Iban, true)]
    [InlineData("fees.billing_start", "2025-01-01", true)]
    [InlineData("club.name", "Anders", false)]
    [InlineData("smtp.host", "127.0.0.1", false)]
    [InlineData("sign_in.registration", "true", false)]
    [InlineData("members.email_policy", "optional_shared", false)]
    public async Task A_treasurer_changes_only_the_settings_of_fees_and_bank(string key, string value, bool isAllowed)
    {
        var change = new ChangeSettings(new Dictionary<string, string?> { ["fees.include_joining_cycle"] = "false", [key] = value });

        var result = await Club.TryAsync(change, await Club.UserAsync(Treasurer));

        Assert.Equal(isAllowed ? [] : [Error.Forbidden], result.Errors);
    }

    [Fact]
    public async Task A_treasurers_menu_leads_to_their_settings_and_an_admins_has_one_such_entry()
    {
        var (treasurer, admin) = (await Club.SignedInClientAsync(Treasurer), await Club.SignedInClientAsync());

        Assert.Contains("href=\"/settings/fees\"", await treasurer.GetStringAsync("/members"));
        Assert.DoesNotContain("href=\"/settings/fees\"", await admin.GetStringAsync("/members"));
    }

    [Fact]
    public async Task A_treasurer_imports_a_list_with_new_fields_fees_and_shared_addresses_and_undoes_it()
    {
        var api = await Club.ApiAsync(Treasurer);
        var list = "Vorname;Nachname;E-Mail;Eintritt;Beitrag;Trikot\n"
            + "Ilka;Roth;r@example.org;01.01.2025;60,00;7\nUdo;Roth;r@example.org;01.01.2025;60,00;9";
        var options = new ImportOptions { CreateFields = true, AllowSharedEmail = true };

        var import = new ImportMembers(new MemoryStream(Encoding.UTF8.GetBytes(list)), "a.csv", options);
        await Club.SendAsync(import, await Club.UserAsync(Treasurer));

        Assert.Equal(["Ilka Roth", "Udo Roth"], await Club.NamesAsync());
        await api.CallAsync($"POST member-imports/{(await api.CallAsync("GET member-imports"))["items/0/id"]}/undo", "{}");
        Assert.Empty(await Club.NamesAsync());
    }

    [Fact]
    public async Task A_treasurers_import_cannot_take_over_a_users_address()
    {
        var member = await Club.AddMemberAsync(more: new() { MemberNumber = "7" });
        var admin = await Club.UserAsync("Admin");
        await Club.SendAsync(new LinkMember(admin.UserId!.Value, member));
        var list = new StringContent("Mitgliedsnummer;Vorname;Nachname;E-Mail\n7;Ilka;Brandhoff;mine@example.org", Encoding.UTF8);

        var answer = await (await Club.ApiAsync(Treasurer)).PostAsync("member-imports?update=true", list);

        Assert.Contains(answer.StatusCode, new[] { HttpStatusCode.Forbidden, HttpStatusCode.UnprocessableEntity });
        Assert.Equal(admin.Name, (await Club.MemberAsync(member)).Email);
    }

    private async Task<int> FoundAsync(string text, string role) =>
        (await Club.SendAsync(new ListBankLines(null, new()) { Search = text }, await Club.UserAsync(role))).Total;
}
