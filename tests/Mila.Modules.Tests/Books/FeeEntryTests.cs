using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.MembershipFees.Ledger.Application;
using Mila.Modules.Tests.Statements;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Refunds.Application;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;

namespace Mila.Modules.Tests.Books;

/// <summary>What the ledgers book gets its category by itself.</summary>
public sealed class FeeEntryTests : BooksTest
{
    [Fact]
    public async Task A_transfer_is_filed_by_fee_type_department_and_charge()
    {
        var ilka = await AddMemberAsync("Ilka Roth");
        var handball = await Club.AddGroupAsync("Handball");
        var api = await Club.ApiAsync();
        await api.CallAsync(
            "POST fee-types", $$"""{"name": "Sparte", "amount": "36.00", "interval": "yearly", "group_id": "{{handball}}"}""");
        await api.CallAsync($"PUT groups/{handball}/members/{ilka}", """{"since": "2025-01-01"}""");
        await AddChargeAsync(ilka, "Arbeitsstunden", 20);

        await ImportAsync(FeeOf(ilka, 180));

        Assert.Equal(
            [(120, "Fees", "Adults", null), (36, "Fees", "Sparte", "Handball"), (20, "Levies", null, null), (4, "Fees", null, null)],
            (await EntryAsync(1)).Parts.OrderByDescending(part => part.Amount)
                .Select(part => (part.Amount, $"{part.MadeAs}", part.FeeTypeName, part.GroupName)));
    }

    [Fact]
    public async Task A_run_and_a_return_are_one_entry_each_and_are_not_netted()
    {
        var ilka = await Club.AddPayerAsync("Ilka Roth");
        await Club.AddPayerAsync("Jan Berg", TestBank.OtherIban);
        var run = await Club.SendAsync(new CreateDebitRun(new(Day("2025-08-05"))));
        var debit = (await Club.DebitsAsync(run)).Single(each => each.PayerId == ilka);
        Club.SetTime("2025-08-20 12:00");

        await ImportAsync(TestBank.Entry(-123, endToEnd: debit.EndToEndId, returned: "MS03", on: "2025-08-09"));
        await ImportAsync(TestBank.Entry(240, batch: DebitRun.MessageIdOf(run), on: "2025-08-05"));

        Assert.Equal(["2025-08-05 240.00: 240.00 Fees", "2025-08-09 -123.00: -120.00 Fees, -3.00 BankCharges"], await Club.JournalAsync());
        var standing = await Club.SendAsync(new GetYearStanding(2025));
        Assert.Equal((120, 120), (standing.FeesInBooks, standing.FeesInLedgers));
    }

    [Fact]
    public async Task Undoing_a_booking_takes_the_category_away_and_booking_again_gives_it_back()
    {
        var ilka = await AddMemberAsync("Ilka Roth");
        await ImportAsync(FeeOf(ilka));

        await UndoLineAsync();
        var undone = await Club.JournalAsync();
        await Club.SendAsync(new ReviewLine((await LineAsync(waiting: true)).Id, LineAction.Book, [ilka]));

        Assert.Equal(["2025-07-01 120.00: 120.00 ?"], undone);
        Assert.Equal(["2025-07-01 120.00: 120.00 Fees"], await Club.JournalAsync());
    }

    [Fact]
    public async Task What_is_no_fee_of_a_split_payment_is_left_to_be_filed()
    {
        var ilka = await AddMemberAsync("Ilka Roth");
        await ImportAsync(TestBank.Entry(150, "Beitrag und Spende", "Ilka Roth"));

        await Club.SendAsync(new SplitLine((await LineAsync(waiting: true)).Id, [new(ilka, "120")], NoFee: "30"));
        await FileAsync(1, StandardCategory.Gifts);

        Assert.Equal(["2025-07-01 150.00: 120.00 Fees, 30.00 Gifts"], await Club.JournalAsync());
    }

    [Fact]
    public async Task A_fee_keeps_its_category_but_may_get_another_sphere()
    {
        await ImportAsync(FeeOf(await AddMemberAsync("Ilka Roth")));
        var entry = await EntryAsync(1);

        var gifts = await Club.CategoryAsync(StandardCategory.Gifts);
        await AssertRefusedAsync("booked_as_fee", new ChangeEntry(entry.Id, new() { CategoryId = gifts }));
        await Club.SendAsync(new ChangeEntry(entry.Id, new() { Sphere = 3 }));
        await ImportAsync(FeeOf(entry.Parts[0].PersonId!.Value));

        Assert.Equal(Sphere.Purpose, Assert.Single((await EntryAsync(1)).Parts).Sphere);
    }

    [Fact]
    public async Task Cash_goes_into_the_cash_box_and_taking_it_back_cancels_it_on_its_own_day()
    {
        var ilka = await AddMemberAsync("Ilka Roth");
        var receipt = await PayCashAsync(ilka);
        await Club.SendAsync(new RecordPayment(await AddMemberAsync("Jan Berg"), new(120)));

        await Club.SendAsync(new ReversePayment(ilka, receipt));

        Assert.Equal(["2025-07-01 120.00: 120.00 Fees", "2025-07-01 -120.00: -120.00 Fees"], await Club.JournalAsync());
        var box = Assert.Single(await Club.SendAsync(new ListAccounts()));
        Assert.Equal((AccountKind.Cash, 0, 1), (box.Account.Kind, box.Balance, (await EntryAsync(2)).CorrectsNumber));
    }

    [Fact]
    public async Task Cash_that_has_been_spent_cannot_be_taken_back()
    {
        var ilka = await AddMemberAsync("Ilka Roth");
        var receipt = await PayCashAsync(ilka);
        await Club.TypeEntryAsync((await EntryAsync(1)).AccountId, "2025-07-02", -100, StandardCategory.Office);

        await AssertRefusedAsync("negative_cash", new ReversePayment(ilka, receipt));

        Assert.Equal(0, await OpenAsync());
    }

    [Fact]
    public async Task Payments_in_cash_at_the_same_time_get_a_number_each()
    {
        Guid[] members = [await AddMemberAsync("Ilka Roth"), await AddMemberAsync("Jan Berg"), await AddMemberAsync("Mia Lang")];

        await Task.WhenAll(members.Select(member => PayCashAsync(member)));

        Assert.Equal([1, 2, 3], (await Club.EntriesAsync()).Select(entry => entry.Number).Order());
        Assert.Single(await Club.SendAsync(new ListAccounts()));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_surplus_becomes_a_donation_once_and_leaves_the_credit(bool inCash)
    {
        var ilka = await AddMemberAsync("Ilka Roth");
        await (inCash ? PayCashAsync(ilka, 150) : (Task)ImportAsync(FeeOf(ilka, 150)));
        var id = (await EntryAsync(1)).Id;
        var gift = new TurnSurplusIntoGift(id, Assert.Single(await Club.SendAsync(new ListSurpluses(id))).ReceiptId, 30);

        await Club.SendAsync(gift);

        await AssertRefusedAsync("no_surplus", gift);
        Assert.Equal(["2025-07-01 150.00: 120.00 Fees, 30.00 Gifts"], await Club.JournalAsync());
        Assert.Equal(ilka, (await EntryAsync(1)).PartsByHand[0].PersonId);
        Assert.Empty(await Club.BalancesAsync());
    }

    [Fact]
    public async Task A_donation_out_of_a_cash_payment_outlasts_its_fee_and_can_be_cancelled()
    {
        var ilka = await AddMemberAsync("Ilka Roth");
        var receipt = await PayCashAsync(ilka, 200);
        var id = (await EntryAsync(1)).Id;
        await Club.SendAsync(new TurnSurplusIntoGift(id, receipt, 80));

        await Club.SendAsync(new ReversePayment(ilka, receipt));
        var withGift = (await Club.SendAsync(new ListAccounts()))[0].Balance;
        await Club.SendAsync(new CorrectEntry(id, []));
        await Club.BeginBooksAsync("2024-01-01");

        Assert.Equal((80, 0), (withGift, (await Club.SendAsync(new ListAccounts()))[0].Balance));
    }

    [Fact]
    public async Task Last_years_bookings_that_are_put_right_in_january_are_right_for_last_year()
    {
        var (ilka, jan, mia) = (await AddMemberAsync("Ilka Roth"), await AddMemberAsync("Jan Berg"), await AddMemberAsync("Mia Lang"));
        await ImportAsync(FeeOf(ilka), FeeOf(jan, 200, "2025-07-02"));
        var mistyped = await PayCashAsync(mia, 600);
        Club.SetTime("2026-01-20 12:00");
        var surplus = (await EntryAsync(2)).Id;

        await Club.SendAsync(new ReviewLine((await Club.LinesAsync()).Single(line => line.Amount == 120).Id, LineAction.Undo));
        await Club.SendAsync(new TurnSurplusIntoGift(surplus, (await Club.SendAsync(new ListSurpluses(surplus)))[0].ReceiptId, 80));
        await Club.SendAsync(new ReversePayment(mia, mistyped));
        await PayCashAsync(mia, 60);

        var standing = await Club.SendAsync(new GetYearStanding(2025));
        Assert.Equal((180, 180, 180), (standing.FeesInBooks, standing.FeesInLedgers, standing.Ledgers.Open));
        Assert.All(await Club.EntriesAsync(), entry => Assert.Equal(2025, entry.Date.Year));
    }

    [Fact]
    public async Task A_debit_of_december_that_comes_back_in_january_was_not_open_at_the_years_end()
    {
        await Club.AddPayerAsync("Ilka Roth");
        Club.SetTime("2025-12-10 12:00");
        var run = await Club.SendAsync(new CreateDebitRun(new(Day("2025-12-22"))));
        Club.SetTime("2026-01-20 12:00");

        await ImportAsync(
            TestBank.Entry(120, batch: DebitRun.MessageIdOf(run), on: "2025-12-22"),
            TestBank.Entry(-123, endToEnd: (await Club.DebitsAsync(run))[0].EndToEndId, returned: "MS03", on: "2026-01-09"));

        var standing = await Club.SendAsync(new GetYearStanding(2025));
        Assert.Equal((0, 0, 0), (standing.FeesInBooks, standing.FeesInLedgers, standing.Ledgers.Open));
    }

    [Fact]
    public async Task A_transfer_that_was_a_donation_as_a_whole_does_not_wait_again()
    {
        var ilka = await AddMemberAsync("Ilka Roth");
        await ImportAsync(FeeOf(ilka), FeeOf(ilka, 50, "2025-07-02"));
        var id = (await EntryAsync(2)).Id;

        await Club.SendAsync(new TurnSurplusIntoGift(id, (await Club.SendAsync(new ListSurpluses(id)))[0].ReceiptId, 50));

        Assert.Equal("2025-07-02 50.00: 50.00 Gifts", (await Club.JournalAsync())[1]);
        Assert.Empty(await Club.LinesAsync(LineState.Waiting));
    }

    [Fact]
    public async Task A_refund_lessens_the_fees_while_it_is_ordered()
    {
        var ilka = await Club.AddPayerAsync("Ilka Roth");
        await ImportAsync(FeeOf(ilka, 150));
        var run = await Club.SendAsync(new CreateRefundRun([new(ilka, 30)]));
        var id = (await Club.QueryAsync<string>("SELECT end_to_end_id FROM payments.refunds"))[0];

        await ImportAsync(Paid(30, $"Erstattung {id}", "Ilka Roth", "2025-08-01"));
        var ordered = await Club.JournalAsync();
        await Club.SendAsync(new CancelRefundRun(run));

        Assert.Equal("2025-08-01 -30.00: -30.00 Fees", ordered[1]);
        Assert.Equal("2025-08-01 -30.00: -30.00 ?", (await Club.JournalAsync())[1]);
    }
}
