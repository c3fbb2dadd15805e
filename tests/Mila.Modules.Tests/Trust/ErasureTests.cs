using System.Net;
using System.Text;
using Mila.Accounts.Application.Links;
using Mila.Accounts.Application.Profile;
using Mila.Accounts.Contracts;
using Mila.Membership.Linking.Application;
using Mila.Membership.Mailings.Application;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.MembershipFees.Ledger.Application;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Statements.Application;

namespace Mila.Modules.Tests.Trust;

/// <summary>A son who shares his mother's address, has had another, has had a user, and has a namesake.</summary>
public sealed class ErasureTests : ClubTest
{
    private const string Shared = "gerda@example.org";
    private const string Former = "tommi@altpost.example";

    private static readonly string[] OnlyHis = ["altpost", "tommi", "Zaunwinkel", "2009-03-14", "14 Mar 2009", "15123456789", "Thommy"];

    private Guid _son;
    private Guid _formerUser;
    private Guid _mother;
    private Guid _namesake;

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public async Task None_of_his_values_stays_and_no_other_row_changes(bool blanksLooseMentions, bool isFromEarlierRelease)
    {
        await LiveAsync();
        if (isFromEarlierRelease)
        {
            await ForgetTiesAndUpdateAsync();
        }

        var before = await Club.RowsAsync();
        Assert.All(OnlyHis.Except(["2009-03-14"]), value => Assert.Contains(before, row => row.Contains(value)));

        await Club.SendAsync(new ErasePersonalData(_son, blanksLooseMentions));

        var after = await Club.RowsAsync();
        Assert.DoesNotContain(after, row => OnlyHis.Any(value => row.Contains(value, StringComparison.OrdinalIgnoreCase)));
        Assert.DoesNotContain(after, row => row.Contains("Thomas M") && IsTiedToHim(row));
        Assert.DoesNotContain(before.Except(after), row => !IsTiedToHim(row) && !HoldsHisValuesWithoutHisId(row));
        Assert.Contains(after, row => row.Contains("bar von Thomas Müller"));
        var notice = (await Club.MailToAsync(Shared)).Single(mail => mail.Subject.Contains("direct debit"));
        Assert.Equal((true, false), (notice.Text.Contains("Gerda Müller"), notice.Text.Contains("Thomas")));
    }

    [Fact]
    public async Task His_export_has_his_former_user_and_none_of_his_mothers_mail_and_says_purposes_and_recipients()
    {
        await LiveAsync();
        await Club.SetAsync("privacy.further_recipients", "Landessportbund");

        var json = Encoding.UTF8.GetString(await (await Club.SendAsync(new ExportPersonalData(_son, AsJson: true))).BytesAsync());
        using var pdf = UglyToad.PdfPig.PdfDocument.Open(await (await Club.SendAsync(new ExportPersonalData(_mother, false))).BytesAsync());

        Assert.Contains("15123456789", json);
        Assert.All([$"\"recipient\":\"{Shared}", "Notice of a direct debit"], words => Assert.DoesNotContain(words, json));
        var letter = string.Join(' ', pdf.GetPages().SelectMany(page => page.GetWords()).Select(word => word.Text));
        Assert.All(["Collecting fees by direct debit", "The club’s bank", "Landessportbund"], words => Assert.Contains(words, letter));
        Assert.DoesNotContain("Vereinfacht", letter);
    }

    [Fact]
    public async Task The_German_letter_calls_the_recipients_as_the_law_does()
    {
        var member = await Club.AddMemberAsync();
        using var admin = await Club.SignedInClientAsync();
        admin.DefaultRequestHeaders.AcceptLanguage.Clear();
        admin.DefaultRequestHeaders.AcceptLanguage.ParseAdd("de");

        using var pdf = UglyToad.PdfPig.PdfDocument.Open(await admin.GetByteArrayAsync($"/members/{member}/personal-data?handler=Pdf"));

        Assert.Contains("Empfänger", pdf.GetPage(1).GetWords().Select(word => word.Text));
    }

    [Fact]
    public async Task Free_text_that_only_spells_a_name_is_counted_and_blanked_only_on_request()
    {
        var member = await Club.AddMemberAsync("Xaveria Quast");
        await Club.SendAsync(new SaveMailing(null, "News", "Congratulations, Xaveria Quast!"));
        using var admin = await Club.SignedInClientAsync();
        var url = $"/members/{member}/personal-data";

        Assert.Contains("1 other record spells this name", await (await admin.SubmitAsync(url)).Content.ReadAsStringAsync());
        await admin.SubmitAsync(url, ("blank_mentions", "true"), ("confirmed", "yes;mentions_blanked:1:0.00"));

        Assert.Equal(["Congratulations, …!"], await Club.QueryAsync<string>("SELECT text FROM membership.mailings"));
    }

    [Fact]
    public async Task The_api_erases_once_and_only_for_an_admin()
    {
        var member = await Club.AddMemberAsync();
        var (admin, treasurer) = (await Club.ApiAsync(), await Club.ApiAsync("Kassenwart"));

        Assert.Equal(HttpStatusCode.Forbidden, (await treasurer.PostAsync($"members/{member}/erasure", null)).StatusCode);
        Assert.Equal(HttpStatusCode.NoContent, (await admin.PostAsync($"members/{member}/erasure", null)).StatusCode);
        Assert.Equal(HttpStatusCode.Conflict, (await admin.PostAsync($"members/{member}/erasure", null)).StatusCode);
        Assert.True((await Club.MemberAsync(member)).IsErased);
    }

    // The search's words, the debit file, his household, and the line of his mother's transfer that paid for him.
    private static bool HoldsHisValuesWithoutHisId(string row) => row.Split(' ')[0] switch
    {
        "membership.search_words" or "payments.debit_files" or "membership.households" => true,
        "payments.bank_lines" => row.Contains("Trikot"),
        _ => false,
    };

    private bool IsTiedToHim(string row) => row.Contains($"{_son}") || row.Contains($"{_formerUser}");

    private async Task ForgetTiesAndUpdateAsync()
    {
        await Club.QueryAsync<int>(
            """
            DELETE FROM membership.former_users;
            UPDATE membership.mailings SET sent_by_id = NULL;
            UPDATE mail.mails SET user_id = NULL WHERE user_id IN (SELECT id FROM accounts.users) AND member_id IS NULL;
            DELETE FROM kernel.data_repairs WHERE name LIKE '%tie%'
            """);
        await Club.ServeAsync();
    }

    private async Task LiveAsync()
    {
        await Club.SetAsync("members.email_policy", "optional_shared");
        await Club.EnableMailAsync();
        await Club.OpenBankAccountAsync();
        await Club.AddFeeTypeAsync();
        _mother = await Club.AddMemberAsync("Gerda Müller", "2025-01-01", more: new() { Email = Shared });
        _namesake = await Club.AddMemberAsync("Thomas Müller", "2025-01-01", more: new() { Email = "tm@example.org" });
        await Club.SendAsync(new RecordPayment(_namesake, new(120, Note: "bar von Thomas Müller")));
        await Club.SendAsync(new LinkMember((await Club.AddUserAsync(Shared, "Mitglied")).UserId!.Value, _mother));
        await Club.AddUserAsync("admin@example.org", "Admin");
        await ResetPasswordAsync(Shared);

        var born = await Club.AddFieldAsync("Born", FieldType.Date);
        var details = TestMembers.With((born.Slug, "2009-03-14")) with { Email = Former, Street = "Zaunwinkel" };
        _son = await Club.AddMemberAsync("Thommy Müller", "2025-01-01", more: details);
        await ActAsStaffAndLoseUserAsync(born.Key);
        await Club.AddHouseholdAsync(_mother, [_mother], [_son], "Müller");
        await Club.SendAsync(new UpdateMember(_son, new() { FirstName = "Thomas", Email = Shared }));
        await PayAsync();
    }

    private async Task ActAsStaffAndLoseUserAsync(string birthKey)
    {
        var user = await Club.AddUserAsync(Former, "Kassenwart");
        _formerUser = user.UserId!.Value;
        await Club.SendAsync(new LinkMember(_formerUser, _son));
        await Club.SendAsync(new SaveProfile("tommi09", "+4915123456789", null), user);
        await ResetPasswordAsync(Former);
        var text = "{{first_name}}, {{street}}, {{" + birthKey + "}}";
        var mailing = await Club.SendAsync(new SaveMailing(null, "News", text) { MemberIds = [_son] }, user);
        await Club.SendAsync(new SendMailingTest(mailing, 0), await Club.UserAsync("Admin"));
        await Club.SendAsync(new SendMailing(mailing), user);
        await Club.SendAsync(new DeleteUser(_formerUser));
    }

    private async Task PayAsync()
    {
        await Club.SendAsync(new SaveMandate(_mother, new(TestBank.Iban, SignedOn: Day("2025-01-10"))));
        var run = await Club.SendAsync(new CreateDebitRun(new(Day("2025-07-01"))));
        await Club.SendAsync(new NotifyPayers(run));
        await Club.SendAsync(new SettleDebitRun(run, RunAction.Collect));
        var charge = """{"text": "Trikot", "amount": "25.00", "due_on": "2025-06-01"}""";
        await (await Club.ApiAsync()).CallAsync($"POST members/{_son}/charges", charge);
        await Club.SendAsync(new ImportStatement(TestBank.Camt(
            TestBank.Entry(25, "Trikot Thomas Müller", "Gerda Müller", TestBank.Iban),
            TestBank.Entry(7, "Danke", "Thomas Müller", TestBank.OtherIban))));
    }

    private async Task ResetPasswordAsync(string address) =>
        await Club.SendAsync(new RequestLink(WantedLink.Reset, address), Actor.Anonymous);
}
