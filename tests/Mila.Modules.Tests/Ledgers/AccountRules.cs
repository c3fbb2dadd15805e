using Mila.Membership.Listing.Application;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;
using Mila.MembershipFees.Reports.Application;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Reminders.Application;

namespace Mila.Modules.Tests.Ledgers;

/// <summary>The six rules of docs/money.md, as checks.</summary>
internal static class AccountRules
{
    public static async Task AssertAllAsync(TestClub club, Treasurer treasurer, ClubState state)
    {
        foreach (var (index, id) in treasurer.Members.Index())
        {
            var fee = state.Fees[id];
            AssertMoneyAddsUp(fee);
            Assert.False(fee.Credit > 0 && fee.Cycles.Any(cycle => cycle.IsPayable), $"{fee.Credit} of credit beside a payable item.");
            Assert.All(fee.Cycles, cycle =>
                Assert.Equal(PriceOf(cycle.FeeTypeId, cycle, Treasurer.BirthDates[index], treasurer), cycle.Rate));
            Assert.All(fee.Cycles, AssertExplained);
        }

        AssertRunsAgreeWithPayments(state);
        await AssertOneOpenAmountAsync(club, treasurer, state);
    }

    /// <summary>After a change of type, each running cycle that could still be repriced has the new type's price.</summary>
    public static void AssertRepriced(Guid typeId, MemberFee before, MemberFee after, string born, Treasurer treasurer)
    {
        var hasChanged = after.Fee.FeeTypeId != before.Fee.FeeTypeId;
        var running = before.Cycles
            .Where(cycle => hasChanged && cycle.IsPayable && cycle.PaidAmount == 0 && cycle.CycleEnd >= before.Today);
        Assert.All(running, cycle =>
            Assert.Equal(PriceOf(typeId, cycle, born, treasurer), after.Cycles.Single(same => same.Id == cycle.Id).Rate));
    }

    /// <summary>The figures of a cycle's explanation come to its amount, but for the cents by which instalments are rounded.</summary>
    public static void AssertExplained(Cycle cycle)
    {
        const decimal Rounding = 0.12m;
        var basis = cycle.Basis ?? PriceBasis.Of(cycle.Rate);
        var months = (basis.Months ?? cycle.Period.Months) + (cycle.Period.Months * (basis.InstalmentsLeft ?? 0));
        var explained = basis.FreeFromMonth is null ? (basis.FurtherAmount ?? basis.Listed) * months / (int)basis.Per : 0;
        Assert.InRange(cycle.Amount, basis.Ceiling is null ? explained - Rounding : 0, explained + Rounding);
    }

    private static void AssertMoneyAddsUp(MemberFee fee)
    {
        var received = fee.Payments.Where(line => !line.IsFromCredit).Sum(line => line.Amount);
        Assert.Equal(received, fee.Cycles.Sum(cycle => cycle.PaidAmount) + fee.Credit);
        Assert.True(fee.Credit >= 0);
        Assert.All(fee.Cycles, cycle => Assert.InRange(cycle.PaidAmount, 0, cycle.Amount));
    }

    private static Rate PriceOf(Guid typeId, Cycle cycle, string born, Treasurer treasurer)
    {
        var isAdult = DateOnly.ParseExact(born, "O").AddYears(18) <= cycle.CycleStart;
        if (typeId == treasurer.Youth && !isAdult)
        {
            return new(treasurer.Youth, 40, Interval.Yearly);
        }

        return typeId == treasurer.Reduced ? new(treasurer.Reduced, 70, Interval.Yearly) : new(treasurer.Adults, 120, Interval.Yearly);
    }

    private static void AssertRunsAgreeWithPayments(ClubState state)
    {
        var inOpenRuns = state.Debits.Where(debit => debit.Status == DebitStatus.Pending).SelectMany(debit => debit.ItemIds);
        var reserved = state.Fees.Values.SelectMany(fee => fee.Cycles).Where(cycle => cycle.IsReserved).ToList();
        Assert.Equal(reserved.Select(cycle => cycle.Id).Order(), inOpenRuns.Order());
        Assert.All(state.Debits.Where(debit => debit.Status == DebitStatus.Pending), debit =>
            Assert.Equal(debit.Amount, reserved.Where(cycle => debit.ItemIds.Contains(cycle.Id)).Sum(cycle => cycle.Outstanding)));

        Assert.All(state.Debits, debit => Assert.Equal(debit.Status == DebitStatus.Collected, state.LeftOf(debit.ReceiptId) > 0));
        Assert.All(state.Runs, run => Assert.Equal(
            state.Debits.Where(debit => debit.RunId == run.Run.Id).Sum(debit => state.LeftOf(debit.ReceiptId)), run.CollectedSum));
        Assert.All(state.BookedLines.Where(line => line.ReceiptIds.Length > 0), line =>
            Assert.True(line.ReceiptIds.Sum(id => state.LeftOf(id)) > 0));
    }

    private static async Task AssertOneOpenAmountAsync(TestClub club, Treasurer treasurer, ClubState state)
    {
        var debtors = (await club.SendAsync(new ListOpenAmounts(new()))).Debtors.Items;
        var list = await club.SendAsync(new ShowMemberList(TestMembers.Parameters("owes=true")));
        var column = list.Shown.Select(shown => shown.Key).ToList().IndexOf("open_amount");
        var plan = await club.SendAsync(new PreviewDebitRun(treasurer.NextRun));
        List<ReminderDraft> reminders =
            [.. await club.SendAsync(new PreviewReminders(1)), .. await club.SendAsync(new PreviewReminders(2))];

        foreach (var (id, fee) in state.Fees)
        {
            var due = fee.Cycles.Where(cycle => cycle.IsOpen && cycle.DueOn <= treasurer.Today).Sum(cycle => cycle.Outstanding);
            Assert.Equal(fee.Open, debtors.Where(debtor => debtor.MemberId == id).Sum(debtor => debtor.Open.Sum));
            Assert.Equal(fee.Open, list.Rows.Items.Where(row => row.Id == id).Sum(row => (decimal)row.Cells[column].Value!));
            Assert.Equal(due, plan.Debited.Concat(plan.LeftOut).Where(debit => debit.PayerId == id).Sum(debit => debit.Amount));
            Assert.All(reminders.Where(draft => draft.Reminder.PayerId == id), draft => Assert.Equal(due, draft.Reminder.Amounts.Sum()));
        }
    }
}
