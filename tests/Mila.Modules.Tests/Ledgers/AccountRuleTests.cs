using Mila.Membership.Register.Application.Members;
using Mila.MembershipFees.Contracts;
using Mila.MembershipFees.Ledger.Application;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Reminders.Application;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;
using Mila.Payments.Statements.Infrastructure;
using Mila.SharedKernel.Privacy;
using static Mila.Testing.TestBank;

namespace Mila.Modules.Tests.Ledgers;

/// <summary>Where fees and payments meet. The member owes 120.00 for each of 2024 and 2025, and has a mandate.</summary>
public sealed class AccountRuleTests : ClubTest
{
    private static readonly DebitChoice July = new(Day("2025-07-01"));
    private Guid _member;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.OpenBankAccountAsync();
        await Club.AddFeeTypeAsync();
        _member = await Club.AddMemberAsync(joined: "2024-01-01");
        await Club.SendAsync(new SaveMandate(_member, new(Iban, Reference: "M-1", SignedOn: Day("2024-01-01"))));
    }

    [Fact]
    public async Task A_reminder_asks_for_what_credit_has_left_open()
    {
        var other = await Club.AddMemberAsync("Timo Quandel", "2025-01-01");
        var first = await Club.SendAsync(new RecordPayment(other, new(50)));
        await Club.SendAsync(new RecordPayment(other, new(100)));

        await Club.SendAsync(new ReversePayment(other, first));

        Assert.Equal([20], Assert.Single(await Club.SendAsync(new PreviewReminders(1))).Reminder.Amounts);
    }

    [Fact]
    public async Task What_is_paid_by_hand_during_a_run_is_not_debited_after_the_run_is_cancelled()
    {
        var run = await Club.SendAsync(new CreateDebitRun(July));
        await Club.SendAsync(new RecordPayment(_member, new(240)));

        await Club.SendAsync(new SettleDebitRun(run, RunAction.Cancel));

        Assert.Equal("2024: 120.00 paid, 2025: 120.00 paid", await Club.CyclesAsync(_member));
        Assert.Equal("nothing_to_collect", (await Club.RefusalAsync(new CreateDebitRun(July))).Code);
    }

    [Fact]
    public async Task Taking_back_a_debits_payment_shows_in_its_run()
    {
        var debit = await CollectAsync();

        await Club.SendAsync(new ReversePayment(_member, debit.ReceiptId!.Value));

        Assert.Equal((DebitStatus.TakenBack, 0), await RunOfAsync(debit));
    }

    [Fact]
    public async Task Reopening_one_of_a_debits_cycles_lessens_what_its_run_has_collected()
    {
        var debit = await CollectAsync();

        await Club.SendAsync(new UpdateCycle(debit.ItemIds[0], new(ItemStatus.Unpaid)));

        Assert.Equal((DebitStatus.Collected, 120), await RunOfAsync(debit));
    }

    [Fact]
    public async Task A_debit_that_was_taken_back_by_mistake_is_booked_again_once()
    {
        var debit = await CollectAsync();
        await Club.SendAsync(new ReversePayment(_member, debit.ReceiptId!.Value));

        await Club.SendAsync(new BookDebitAgain(debit.Id));

        Assert.Equal("debit_changed", (await Club.RefusalAsync(new BookDebitAgain(debit.Id))).Code);
        Assert.Equal(((DebitStatus.Collected, 240), 0), (await RunOfAsync(debit), (await Club.FeeAsync(_member)).Open));
    }

    [Theory]
    [InlineData("paid")]
    [InlineData("in a newer run")]
    public async Task A_debit_is_not_booked_again_once_its_fees_are(string state)
    {
        var debit = await CollectAsync();
        await Club.SendAsync(new ReversePayment(_member, debit.ReceiptId!.Value));
        await Club.SendAsync<Guid>(state == "paid" ? new RecordPayment(_member, new(240)) : new CreateDebitRun(July));

        var refusal = await Club.RefusalAsync(new BookDebitAgain(debit.Id));

        Assert.Equal(("cycles_changed", 0), (refusal.Code, (await Club.FeeAsync(_member)).Credit));
    }

    [Fact]
    public async Task Stating_less_as_paid_takes_back_only_the_difference_and_leaves_the_transfer_booked()
    {
        await Club.SendAsync(new ImportStatement(Camt(Entry(120, PaymentReference.Of(_member)))));

        await Club.SendAsync(new UpdateCycle((await Club.FeeAsync(_member)).Cycles[0].Id, new(PaidAmount: 100)));

        Assert.Equal([120, -20], (await Club.FeeAsync(_member)).Payments.Select(line => line.Amount));
        Assert.Equal(120, (await LineAsync(waiting: false)).Amount);
    }

    [Fact]
    public async Task The_banks_return_of_a_debit_that_was_taken_back_by_hand_blocks_the_mandate_and_moves_no_money()
    {
        var debit = await CollectAsync();
        await Club.SendAsync(new ReversePayment(_member, debit.ReceiptId!.Value));

        await ReturnAsync(debit);

        Assert.Equal([120, 120, -120, -120], (await Club.FeeAsync(_member)).Payments.Select(line => line.Amount));
        Assert.True((await Club.SendAsync(new GetMandate(_member))).IsBlocked);
    }

    [Fact]
    public async Task A_return_cannot_be_undone_for_a_member_who_has_been_deleted()
    {
        var debit = await CollectAsync();
        var line = await ReturnAsync(debit);
        await Club.SendAsync(new DeleteMember(_member));

        var refusal = await Club.RefusalAsync(new ReviewLine(line, LineAction.Undo));

        Assert.Equal(("member_deleted", (DebitStatus.Returned, 0)), (refusal.Code, await RunOfAsync(debit)));
    }

    [Fact]
    public async Task Undoing_a_return_leaves_the_fees_in_the_newer_run_that_has_them()
    {
        var line = await ReturnAsync(await CollectAsync(), "AM04");
        await Club.SendAsync(new CreateDebitRun(July));

        await Club.SendAsync(new ReviewLine(line, LineAction.Undo));

        var fee = await Club.FeeAsync(_member);
        Assert.Equal((true, 240), (fee.Cycles.All(cycle => cycle.IsReserved), fee.Credit));
    }

    [Fact]
    public async Task A_transfer_whose_payment_is_taken_back_waits_again()
    {
        await Club.SendAsync(new ImportStatement(Camt(Entry(50, PaymentReference.Of(_member)))));

        await Club.SendAsync(new ReversePayment(_member, (await Club.FeeAsync(_member)).Payments[0].ReceiptId));

        Assert.Equal(MatchReason.TakenBack, (await LineAsync(waiting: true)).Reason);
    }

    [Fact]
    public async Task A_line_that_suggests_a_deleted_member_is_not_booked_for_nobody()
    {
        await Club.SendAsync(new ImportStatement(Camt(Entry(240, "Beitrag", "Ilka Brandhoff"))));
        await Club.SendAsync(new DeleteMember(_member));

        var refusal = await Club.RefusalAsync(new ReviewLine((await LineAsync(waiting: true)).Id, LineAction.Book));

        Assert.Equal("member_deleted", refusal.Code);
    }

    [Fact]
    public async Task A_return_and_its_block_are_in_the_history_of_each_member_whom_they_concern()
    {
        var debit = await CollectAsync();
        var sibling = await Club.AddPayerAsync("Mia Brandhoff", reference: "M-1");

        await ReturnAsync(debit);

        Assert.Contains("Debit of €240.00 returned | Reason: account closed (AC04)", await HistoryAsync(_member));
        Assert.Contains("Mandate blocked | Reason: account closed (AC04)", await HistoryAsync(_member));
        Assert.Contains("Mandate blocked | Reason: account closed (AC04)", await HistoryAsync(sibling));
    }

    [Fact]
    public async Task A_reviewed_line_is_in_the_history()
    {
        await Club.SendAsync(new ImportStatement(Camt(Entry(35, "Danke", "A Stranger"))));
        var line = (await LineAsync(waiting: true)).Id;

        await Club.SendAsync(new ReviewLine(line, LineAction.Book, [_member]));
        await Club.SendAsync(new ReviewLine(line, LineAction.Undo));
        await Club.SendAsync(new ReviewLine(line, LineAction.Ignore));

        Assert.Contains("Bank entry of 1 Jul 2025 (€35.00) assigned by hand", await HistoryAsync(_member));
        Assert.Contains("Booking of the bank entry of 1 Jul 2025 (€35.00) undone", await HistoryAsync(_member));
        Assert.Contains("Bank entry of 1 Jul 2025 (€35.00) set aside as no fee", await HistoryAsync(null));
    }

    [Fact]
    public async Task A_reminder_is_in_the_history()
    {
        await Club.SendAsync(new ActOnMandate(_member, MandateAction.Revoke));

        await Club.SendAsync(new SendReminders(1));

        Assert.Contains("Payment request for €240.00 made as a letter", await HistoryAsync(_member));
    }

    [Fact]
    public async Task A_run_that_is_over_is_not_announced()
    {
        var debit = await CollectAsync();

        Assert.Equal("run_settled", (await Club.RefusalAsync(new NotifyPayers(debit.RunId))).Code);
    }

    private async Task<Debit> CollectAsync()
    {
        var run = await Club.SendAsync(new CreateDebitRun(July));
        await Club.SendAsync(new SettleDebitRun(run, RunAction.Collect));
        return (await Club.SendAsync(new GetDebitRun(run, new()))).Debits.Items.Single().Debit;
    }

    /// <returns>The line's id.</returns>
    private async Task<Guid> ReturnAsync(Debit debit, string code = "AC04")
    {
        await Club.SendAsync(new ImportStatement(Camt(Entry(-243, endToEnd: debit.EndToEndId, returned: code))));
        return (await LineAsync(waiting: false)).Id;
    }

    private async Task<BankLine> LineAsync(bool waiting) =>
        (await Club.SendAsync(new ListBankLines(waiting ? LineState.Waiting : LineState.Booked, new()))).Items.Single().Line;

    private async Task<(DebitStatus Status, decimal Collected)> RunOfAsync(Debit debit)
    {
        var run = (await Club.SendAsync(new GetDebitRun(debit.RunId, new()))).Run;
        return (run.Status, run.CollectedSum);
    }

    private Task<List<string>> HistoryAsync(Guid? subject) => Club.QueryAsync<string>(
        $"SELECT concat_ws(' | ', english, english_changes) FROM audit.entries WHERE coalesce(subject_id::text, '') = '{subject}'");
}
