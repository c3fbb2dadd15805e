using System.Xml.Linq;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Application.Members;
using Mila.MembershipFees.Contracts;
using Mila.MembershipFees.Ledger.Application;
using Mila.Modules.Tests.Trust;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Refunds.Application;
using Mila.Payments.Refunds.Domain;
using static Mila.Testing.TestBank;

namespace Mila.Modules.Tests.Payments;

public sealed class RefundTests : CollectingTest
{
    [Fact]
    public async Task The_command_pays_each_credit_once_to_the_mandates_holder_and_names_who_is_left_out()
    {
        var mia = await WithCreditAsync(await AddMemberAsync("Mia Süß"));
        await Club.SendAsync(new SaveMandate(mia, new(Iban, AccountHolder: "Jörg <Süß> & Co", SignedOn: Day("2025-01-10"))));
        await Club.SendAsync(new ActOnMandate(mia, MandateAction.Revoke));
        await WithCreditAsync(await AddMemberAsync("No Mandate"));
        var (path, second) = (Club.WriteFile("a.xml", []), Club.WriteFile("b", []) + ".xml");

        Assert.Equal("1 transfer of €30.00.\n", (await Club.RunAsync("refunds", "create", "--dry-run")).Output);
        Assert.Equal(60, await CreditAsync());
        var made = await Club.RunAsync("refunds", "create", "--out", path);
        var again = await Club.RunAsync("refunds", "create", "--out", second);

        var file = XDocument.Load(path);
        Assert.Contains("Left out: No Mandate, €30.00. There is no mandate", made.Messages);
        string[] parts = ["Cdtr", "CdtrAcct", "InstdAmt", "Ustrd", "ReqdExctnDt"];
        Assert.Equal(["Joerg Suess + Co", Iban, "30.00", "Erstattung Guthaben Mia Suess", "2025-06-16"], parts.SelectMany(file.Texts));
        var run = (await Club.SendAsync(new ListRefundRuns(new()))).Items.Single().Run.Id;
        Assert.Equal(await File.ReadAllBytesAsync(path), await (await Club.SendAsync(new GetRefundFile(run))).BytesAsync());
        Assert.Equal((1, false, 30), (again.ExitCode, File.Exists(second), await CreditAsync()));
    }

    [Fact]
    public async Task The_command_chooses_by_number_and_books_nothing_for_a_wrong_number_date_or_path()
    {
        var number = (await Club.MemberAsync(await WithCreditAsync(await Club.AddPayerAsync("Ilka Roth")))).MemberNumber!;
        await WithCreditAsync(await Club.AddPayerAsync("Timo Quandel", OtherIban), 5);
        var path = Club.WriteFile("a.xml", []);

        Assert.Equal("1 transfer of €30.00.\n", (await Club.RunAsync("refunds", "create", "--dry-run", "--only", number)).Output);
        Assert.Equal("1 transfer of €5.00.\n", (await Club.RunAsync("refunds", "create", "--dry-run", "--leave-out", number)).Output);
        Assert.Contains("“999”", (await Club.RunAsync("refunds", "create", "--out", path, "--leave-out", "999")).Messages);
        Assert.Contains("in the past", (await Club.RunAsync("refunds", "create", "--out", path, "--execute-on", "2025-06-13")).Messages);
        Assert.NotEqual(0, (await Club.RunAsync("refunds", "create", "--out", Path.Combine(path, "below.xml"))).ExitCode);
        Assert.Equal(35, await CreditAsync());
    }

    [Fact]
    public async Task Of_three_clicks_one_pays_and_a_credit_that_has_changed_is_not_paid()
    {
        var ilka = await WithCreditAsync(await Club.AddPayerAsync("Ilka Roth"));
        await AddChargeAsync(ilka, "Key", 10);
        Assert.Equal("credit_changed", (await Club.RefusalAsync(new CreateRefundRun([new(ilka, 30)]))).Code);

        var clicks = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Club.TryAsync(new CreateRefundRun([new(ilka, 20)]))));

        Assert.Single(clicks, click => !click.Failed);
        Assert.Equal("credit_changed", (await Club.RefusalAsync(new PayOutCredits([new(Guid.NewGuid(), ilka, 20)]))).Code);
    }

    [Fact]
    public async Task Cancelling_gives_the_credit_back_once_which_pays_what_fell_due_and_withholds_the_file()
    {
        var ilka = await WithCreditAsync(await Club.AddPayerAsync("Ilka Roth"));
        var run = await Club.SendAsync(new CreateRefundRun([new(ilka, 30)]));
        await AddChargeAsync(ilka, "Key", 10);
        Assert.Equal(10, await OpenAsync());
        Club.SetTime("2025-06-17 12:00");
        Assert.Matches("get their credit twice.*€30.00 no longer noted as paid back", await PostAsync($"/refunds/{run}", "Cancel"));

        Assert.Equal("cancelled", (await (await Club.ApiAsync()).CallAsync($"POST refund-runs/{run}/cancel"))["status"]);

        Assert.Equal((0, 20), (await OpenAsync(), await CreditAsync()));
        Assert.Equal("refunds_cancelled", (await Club.RefusalAsync(new CancelRefundRun(run))).Code);
        Assert.Equal("file_withheld", (await Club.RefusalAsync(new GetRefundFile(run))).Code);
        Assert.DoesNotContain("€30.00 taken back", await PageAsync($"/members/{ilka}?tab=history"));
    }

    [Fact]
    public async Task One_refund_is_taken_back_on_the_payers_page_and_a_cancellation_does_not_give_it_back_again()
    {
        var ilka = await WithCreditAsync(await Club.AddPayerAsync("Ilka Roth"));
        var timo = await WithCreditAsync(await Club.AddPayerAsync("Timo Quandel", OtherIban), 5);
        var run = await Club.SendAsync(new CreateRefundRun([new(ilka, 30), new(timo, 5)]));

        var payOut = (await Club.QueryAsync<Guid>("SELECT id FROM payments.refunds WHERE amount = 30")).Single();
        await Club.SendAsync(new ReversePayment(ilka, payOut));
        Assert.Equal("file_withheld", (await Club.RefusalAsync(new GetRefundFile(run))).Code);
        await Club.SendAsync(new CancelRefundRun(run));

        var refunds = (await Club.SendAsync(new GetRefundRun(run, new()))).Refunds.Items;
        Assert.Equal([RefundStatus.TakenBack, RefundStatus.Cancelled], refunds.Select(refund => refund.Status));
        Assert.Equal(35, await CreditAsync());
    }

    [Fact]
    public async Task A_households_credit_goes_to_its_payer_in_one_transfer()
    {
        var family = await AddGrandchildrenAsync();
        await Club.SendAsync(new RecordPayment(family.Mia, new(250)));

        var credit = Assert.Single(await Club.SendAsync(new ListRefundableCredits()));
        Assert.Equal((family.Payer, 10, OtherIban), (credit.Payer.Id, credit.Amount, credit.Account!.Iban));
        Assert.Equal("credit_changed", (await Club.RefusalAsync(new CreateRefundRun([new(family.Mia, 10)]))).Code);
        await Club.SendAsync(new CreateRefundRun([new(family.Payer, 10)]));
        Assert.Equal(0, await CreditAsync());
    }

    [Theory]
    [InlineData(null, "", "no_account")]
    [InlineData(null, "Mia Roth", "required")]
    [InlineData("DE88370400440532013000", "Mia Roth", "invalid_iban")]
    [InlineData("TR330006100519786457841326", "Mia Roth", "outside_sepa")]
    [InlineData(Iban, " ", "required")]
    [InlineData(Iban, "王", "not_latin")]
    [InlineData("CH9300762011623852957", "Mia Roth", "no_account")]
    public async Task A_typed_account_that_a_bank_would_not_take_is_refused(string? iban, string holder, string code)
    {
        var mia = await WithCreditAsync(await AddMemberAsync("Mia Roth"));

        Assert.Equal(code, (await Club.RefusalAsync(new CreateRefundRun([new(mia, 30, iban, holder)]))).Code);
    }

    [Fact]
    public async Task A_former_member_is_paid_to_a_typed_account_abroad_with_the_clubs_address()
    {
        var mia = await WithCreditAsync(await Club.AddMemberAsync("Mia Roth", "2025-01-01", "2025-03-31"));
        await Club.SetAsync("club.city", "Köln");

        var run = await Club.SendAsync(new CreateRefundRun([new(mia, 30, "ch93 0076 2011 6238 5295 7", "Urs Wyss")]));

        var file = XDocument.Load(new MemoryStream(await (await Club.SendAsync(new GetRefundFile(run))).BytesAsync()));
        Assert.Equal(["KoelnDE", "CH9300762011623852957"], [.. file.Texts("PstlAdr"), .. file.Texts("CdtrAcct")]);
        Assert.Contains("Urs Wyss, ****2957", await PageAsync($"/refunds/{run}", "Vorstand"));
    }

    [Fact]
    public async Task A_debit_that_is_open_or_can_come_back_is_a_warning_and_a_closed_account_an_obstacle()
    {
        var ilka = await Club.AddPayerAsync("Ilka Roth");
        var run = await Club.SendAsync(new CreateDebitRun(July));
        await Club.SendAsync(new RecordPayment(ilka, new(150)));
        async Task<RefundableCredit> ListedAsync() => Assert.Single(await Club.SendAsync(new ListRefundableCredits()));
        Assert.Contains("An open run debits €120.00", (await ListedAsync()).Warning!.ToString());

        await Club.SendAsync(new SettleDebitRun(run, RunAction.Collect));
        Assert.Contains("returned until 26 Aug 2025", (await ListedAsync()).Warning!.ToString());

        await ImportAsync(Entry(-120, endToEnd: (await Club.DebitFileAsync(run)).Texts("EndToEndId")[0], returned: "AC04"));
        Assert.Contains("blocked", (await ListedAsync()).Obstacle!.ToString());
    }

    [Fact]
    public async Task A_refund_is_exported_and_an_erasure_waits_for_its_day_and_then_leaves_only_the_amount()
    {
        var mia = await WithCreditAsync(await AddMemberAsync("Mia Roth"));
        var run = await Club.SendAsync(new CreateRefundRun([new(mia, 30, Iban, "Mia Roth")]));
        Assert.Contains(Iban, await ExportAsync(mia));
        Assert.Equal("open_refund", (await Club.RefusalAsync(new ErasePersonalData(mia))).Code);

        Club.SetTime("2025-06-17 12:00");
        await Club.SendAsync(new ErasePersonalData(mia));

        Assert.DoesNotContain(await Club.RowsAsync(), row => row.Contains(Iban) || row.Contains("Mia Roth") || row.Contains("****3000"));
        Assert.Contains("The file was deleted", await PageAsync($"/refunds/{run}"));
        await Club.SendAsync(new CancelRefundRun(run));
        Assert.Equal("no_account", (await Club.RefusalAsync(new CreateRefundRun([new(mia, 30, Iban, "Mia Roth")]))).Code);
    }

    [Fact]
    public async Task A_cancellation_says_what_it_cannot_give_back_to_a_deleted_member()
    {
        var mia = await AddMemberAsync("Mia Roth");
        await Club.SendAsync(new UpdateCycle((await Club.FeeAsync(mia)).Cycles[0].Id, new(ItemStatus.Suspended)));
        await Club.SendAsync(new RecordPayment(mia, new(30)));
        var run = await Club.SendAsync(new CreateRefundRun([new(mia, 30, Iban, "Mia Roth")]));
        Assert.Equal("open_refund", (await Club.RefusalAsync(new DeleteMember(mia))).Code);
        Club.SetTime("2025-06-17 12:00");
        await Club.SendAsync(new DeleteMember(mia));

        Assert.Contains("€30.00 cannot become credit again", await PostAsync($"/refunds/{run}", "Cancel"));
        await Club.SendAsync(new CancelRefundRun(run));
        Assert.Equal(0, await CreditAsync());
    }

    private async Task<Guid> WithCreditAsync(Guid member, decimal credit = 30)
    {
        await Club.SendAsync(new RecordPayment(member, new(120 + credit)));
        return member;
    }

    private async Task<decimal> CreditAsync() => (await Club.SendAsync(new GetCredits())).Sum(credit => credit.Amount);
}
