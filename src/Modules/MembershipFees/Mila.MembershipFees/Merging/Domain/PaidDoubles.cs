using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Merging.Domain;

/// <summary>Keeps a merge from asking silently for a time that had been paid before the move.</summary>
/// <param name="removed">The cycles that were paid before the move, and have given way to others.</param>
internal sealed class PaidDoubles(MemberBilling member, IReadOnlyList<Cycle> removed)
{
    public void CarryOver()
    {
        var open = member.Fees.SelectMany(billing => billing.Cycles, (billing, cycle) => (billing.Fee, Cycle: cycle))
            .Where(each => each.Cycle.IsOpen || member.Ledger.Billing.Added.Contains(each.Cycle))
            .ToLookup(each => IsPaid(each.Fee, each.Cycle), each => each.Cycle);

        // New cycles are marked once they have their price.
        member.Ledger.Billing.SetPaidBeforeMove([.. open[true].Except(member.Ledger.Billing.Added)], isPaid: true);
        var lost = removed.Where(paid => open[false].Any(cycle => cycle.Period.Overlaps(paid.Period))).ToList();
        if (lost.Count > 0)
        {
            member.Main.Fee.Tell(new PaidBeforeMoveLost(lost.Sum(cycle => cycle.Amount)));
        }
    }

    // Of two cycles for the same period, an open one stays only if it covers more months or is invoiced.
    private bool IsPaid(Fee fee, Cycle cycle) =>
        fee.PaidBeforeMove?.Covers(cycle) == true
        && (member.Ledger.Billing.Added.Contains(cycle)
            || (MovingIn.CanBeMarked(cycle) && removed.Any(paid => paid.Period != cycle.Period && paid.Period.Overlaps(cycle.Period))));
}
