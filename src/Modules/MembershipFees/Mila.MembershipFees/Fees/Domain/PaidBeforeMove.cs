using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Fees.Domain;

/// <summary>How far a fee had been paid when the club moved to Mila. It also covers cycles that are billed only later.</summary>
/// <param name="UnpaidYears">Earlier years that the list left open.</param>
internal sealed record PaidBeforeMove(DateOnly Until, int[] UnpaidYears)
{
    /// <summary>The first day that is not paid for.</summary>
    public DateOnly OwedFrom => UnpaidYears.Length > 0 ? new(UnpaidYears.Min(), 1, 1) : Until.AddDays(1);

    public bool Covers(Item item)
    {
        var (first, last) = item is Cycle cycle ? (cycle.CycleStart, cycle.CycleEnd) : (item.DueOn, item.DueOn);
        return last <= Until && !UnpaidYears.Contains(first.Year);
    }
}
