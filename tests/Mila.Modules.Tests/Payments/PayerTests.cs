using System.Net;
using System.Text;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Application.Contacts;
using Mila.Membership.Register.Application.Households;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Overview;
using Mila.Payments.Reminders.Application;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;
using static Mila.Testing.TestBank;

namespace Mila.Modules.Tests.Payments;

public sealed class PayerTests : CollectingTest
{
    [Fact]
    public async Task A_household_gets_one_debit_under_its_payers_mandate()
    {
        await AddFamilyAsync();

        var file = await Club.DebitFileAsync(await Club.SendAsync(new CreateDebitRun(July)));

        Assert.Equal(["360.00"], file.Texts("InstdAmt"));
        Assert.Equal(["ROTH-1"], file.Texts("MndtId"));
        Assert.Equal(["Mitgliedsbeitrag Ilka Roth (2025) 120,00 / Mia Roth (2025) 120,00 / Ben Roth (2025) 120,00"], file.Texts("Ustrd"));
    }

    [Fact]
    public async Task The_notice_goes_to_the_payer_alone_and_keeps_its_items_when_the_household_is_dissolved()
    {
        await Club.EnableMailAsync();
        var family = await AddGrandchildrenAsync();
        await AddChargeAsync(family.Mia, "<b>Shirt</b> {0}", 15);
        var run = await Club.SendAsync(new CreateDebitRun(July));
        await Club.SendAsync(new DissolveHousehold(family.Id));

        await Club.SendAsync(new NotifyPayers(run));

        var mail = Assert.Single(await Club.MailToAsync("oma@example.org"));
        Assert.Matches(@"(?s)€255.00.*Mia Roth\s+Fee for 2025: €120.00\s+<b>Shirt</b> \{0}: €15.00.*Ben Roth", mail.Text);
        Assert.DoesNotContain("<b>Shirt", mail.Html);
        Assert.Empty(await Club.MailToAsync((await Club.MemberAsync(family.Mia)).Email!));
        Assert.Contains("Mia Roth Fee for 2025: €120.00 <b>Shirt</b> {0}: €15.00 Ben Roth", await PageAsync($"/debits/{run}"));
    }

    [Fact]
    public async Task A_debit_without_stored_items_is_still_announced()
    {
        await Club.AddPayerAsync("Ilka Roth");
        var run = await Club.SendAsync(new CreateDebitRun(July));
        await Club.QueryAsync<int>("DELETE FROM payments.debit_lines");

        Assert.Contains("fee for Ilka Roth, €120.00", await TextOfAsync(await Club.SendAsync(new PrintPreNotifications(run))));
    }

    [Fact]
    public async Task A_mandate_of_someone_who_does_not_pay_is_named_and_not_used()
    {
        var (ilka, timo) = (await AddMemberAsync("Ilka Roth"), await Club.AddPayerAsync("Timo Roth"));
        await Club.AddHouseholdAsync(ilka, [ilka, timo], []);

        var plan = await Club.SendAsync(new PreviewDebitRun(July));

        Assert.Empty(plan.Debited);
        Assert.Contains("no mandate, but Timo Roth has one", Assert.Single(plan.LeftOut).Obstacle!.ToString());
    }

    [Fact]
    public async Task An_erased_payer_is_left_out_of_runs_and_reminders_with_the_reason()
    {
        await Club.SendAsync(new ErasePersonalData(await Club.AddPayerAsync("Ilka Roth")));

        Assert.Contains("erased", Assert.Single((await Club.SendAsync(new PreviewDebitRun(July))).LeftOut).Obstacle!.ToString());
        var reminders = await Club.SendAsync(new PreviewReminders(1));
        Assert.Equal((0, 1), (reminders.Count, reminders.Gone));
    }

    [Fact]
    public async Task Erasing_a_child_waits_for_the_payers_run_and_then_takes_its_file_and_their_texts()
    {
        var family = await AddFamilyAsync();
        await AddChargeAsync(family.Mia, "Shirt size 140", 15);
        var run = await Club.SendAsync(new CreateDebitRun(July));
        Assert.Equal(ErrorKind.Conflict, (await Club.RefusalAsync(new ErasePersonalData(family.Mia))).Kind);
        await Club.SendAsync(new SettleDebitRun(run, RunAction.Collect));

        await Club.SendAsync(new ErasePersonalData(family.Mia));

        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(new GetDebitFile(run))).Kind);
        Assert.DoesNotMatch("Mia|Shirt", await PageAsync($"/debits/{run}"));
    }

    [Fact]
    public async Task A_contact_has_a_mandate_at_its_own_route_until_it_is_deleted()
    {
        var (oma, member, api) = (await Club.AddContactAsync("Oma Lindner"), await AddMemberAsync("Mia Roth"), await Club.ApiAsync());
        var mandate = $$"""{"iban": "{{Iban}}", "signed_on": "2025-01-10"}""";

        Assert.Equal("Oma Lindner", (await api.CallAsync($"PUT contacts/{oma}/mandate", mandate))["account_holder"]);
        Assert.Equal("****3000", (await (await Club.ApiAsync("Vorstand")).CallAsync($"GET contacts/{oma}/mandate"))["iban"]);
        Assert.Equal(HttpStatusCode.NotFound, (await api.CallAsync($"GET members/{oma}/mandate")).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await api.CallAsync($"PUT contacts/{member}/mandate", mandate)).Status);

        await Club.SendAsync(new DeleteContact(oma));
        Assert.Equal([0], await Club.QueryAsync<long>("SELECT count(*) FROM payments.mandates"));
    }

    [Fact]
    public async Task A_contact_in_an_open_run_stays_even_after_the_household_is_dissolved()
    {
        var family = await AddGrandchildrenAsync();
        var run = await Club.SendAsync(new CreateDebitRun(July));
        await Club.SendAsync(new DissolveHousehold(family.Id));

        Assert.Equal("open_run", (await Club.RefusalAsync(new DeleteContact(family.Payer))).Code);
        await Club.SendAsync(new SettleDebitRun(run, RunAction.Collect));
        Assert.Equal(0, await OpenAsync());
    }

    [Fact]
    public async Task A_contacts_mandate_and_debits_are_exported_and_then_erased()
    {
        var family = await AddGrandchildrenAsync();
        var run = await Club.SendAsync(new CreateDebitRun(July));
        await Club.SendAsync(new SettleDebitRun(run, RunAction.Collect));
        await Club.SendAsync(new DissolveHousehold(family.Id));
        var export = await (await Club.SendAsync(new ExportContactData(family.Payer, AsJson: true))).BytesAsync();

        await Club.SendAsync(new EraseContact(family.Payer));

        Assert.Matches($"(?s){OtherIban}.*240.00", Encoding.UTF8.GetString(export));
        Assert.Null((await Club.SendAsync(new GetContactPayments(family.Payer))).Mandate.Data);
        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(new GetDebitFile(run))).Kind);
    }

    [Fact]
    public async Task A_household_gets_one_reminder_with_the_payers_reference()
    {
        var family = await AddGrandchildrenAsync(withMandate: false);

        var letter = await TextOfAsync(await Club.SendAsync(new PrintReminders(await Club.SendAsync(new SendReminders(1)))));

        Assert.Matches($"Oma Lindner.*€240.00.*Mia Roth Fee for 2025: €120.00 Ben Roth.*{PaymentReference.Of(family.Payer)}", letter);
        Assert.Single((await Club.SendAsync(new GetContactPayments(family.Payer))).Reminders);
    }

    [Fact]
    public async Task The_payer_sees_the_households_transfer_and_a_child_only_who_pays()
    {
        var family = await AddFamilyAsync(withMandate: false);

        var payer = await Club.SendAsync(new GetMemberPayments(family.Payer), await Club.SelfAsync(family.Payer));
        var child = await Club.SendAsync(new GetMemberPayments(family.Mia), await Club.SelfAsync(family.Mia));

        Assert.Equal((360, $"{PaymentReference.Of(family.Payer)} Ilka Roth"), (payer.Transfer!.Amount, payer.Transfer.Purpose));
        Assert.Equal(("Ilka Roth", null), (child.PaidBy!.Name, child.Transfer));
    }

    [Theory]
    [InlineData("PAYER", null)]
    [InlineData("MIA", null)]
    [InlineData("PAYER MIA BEN", null)]
    [InlineData("Mitgl.-Nr. 1 und 2", null)]
    [InlineData("Beitrag Enkel", OtherIban)]
    public async Task A_transfer_leads_to_the_payer_once_even_by_someone_who_owes_nothing(string purpose, string? iban)
    {
        var family = await AddGrandchildrenAsync();
        await ImportAsync(Entry(120, PaymentReference.Of(family.Payer), on: "2025-06-01"));
        var text = purpose.Replace("PAYER", PaymentReference.Of(family.Payer))
            .Replace("MIA", PaymentReference.Of(family.Mia))
            .Replace("BEN", PaymentReference.Of(family.Ben));

        await ImportAsync(Entry(100, text, iban: iban));

        Assert.Equal(20, await OpenAsync());
        Assert.Equal([family.Payer], (await Club.SendAsync(new ListBankLines(LineState.Booked, new()))).Items[0].Line.MemberIds);
    }

    [Fact]
    public async Task A_contacts_name_suggests_the_contact_once()
    {
        var family = await AddGrandchildrenAsync(withMandate: false);

        await ImportAsync(Entry(240, "Mia Roth, Ben Roth", "LINDNER, OMA"));

        Assert.Equal([family.Payer], (await LineAsync(waiting: true)).MemberIds);
        Assert.Contains("Oma Lindner The name and the amount fit.", await PageAsync("/statements"));
    }

    [Fact]
    public async Task A_transfer_assigned_to_the_children_pays_the_household_and_is_undone_after_it_is_dissolved()
    {
        var family = await AddFamilyAsync(withMandate: false);
        await ImportAsync(Entry(300, "Danke", "A Stranger"));
        var line = (await LineAsync(waiting: true)).Id;
        Assert.Contains("€360.00 open It is booked for the household that Ilka Roth", await PageAsync($"/statements/{line}?query=Mia"));

        await Club.SendAsync(new ReviewLine(line, LineAction.Book, [family.Mia, family.Ben]));
        Assert.Equal(60, await OpenAsync());

        await Club.SendAsync(new DissolveHousehold(family.Id));
        await Club.SendAsync(new ReviewLine(line, LineAction.Undo));
        Assert.Equal(360, await OpenAsync());
    }
}
