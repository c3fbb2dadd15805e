using MediatR;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Merging.Domain;

/// <summary>Decides which of two items for the same thing stays, and removes the other.</summary>
internal sealed class DoubleItems(MemberBilling member)
{
    private readonly List<Period> _freed = [];
    private readonly List<Cycle> _paidBeforeMove = [];

    /// <summary>The removed cycles that a member list had called paid. They have no payment that could move.</summary>
    public IReadOnlyList<Cycle> PaidBeforeMove => _paidBeforeMove;

    /// <summary>Whether a cycle that has been removed had billed some of this period.</summary>
    public bool WasBilled(Period period) => _freed.Exists(period.Overlaps);

    /// <summary>For items of the same period, or two admission fees.</summary>
    /// <param name="leading">Of the fee whose terms go on. It stays unless the other has a better claim.</param>
    public Result<Unit> KeepOneOf(Item leading, Item other) =>
        ClaimOf(other).CompareTo(ClaimOf(leading)) > 0 ? Remove(leading, other) : Remove(other, leading);

    /// <param name="remaining">The item that is owed in its place, if there is one yet.</param>
    public Result<Unit> Remove(Item item, Item? remaining)
    {
        var removed = new DoubleRemoved(item.MemberId, NameOf(item), item.State, item.PaidAmount, remaining?.Amount);
        var wasTouched = item.IsTouched;
        var outcome = member.Ledger.RemoveDouble(item);
        if (outcome.Failed)
        {
            return outcome.Errors[0] with { Message = Phrase.Join(": ", [removed.Name, outcome.Errors[0].Message]) };
        }

        if (item is Cycle cycle)
        {
            _freed.Add(cycle.Period);
            if (cycle.IsPaidBeforeMove)
            {
                _paidBeforeMove.Add(cycle);
            }
        }

        member.Main.Fee.Tell(removed);
        if (remaining is not null)
        {
            member.Main.Fee.Tell(new ItemReplaced(item.Id, remaining.Id));
        }

        if (wasTouched)
        {
            remaining?.Touch();
        }

        return Result.Done;
    }

    // An invoice never changes. Suspending a double, or setting it to nothing, is how people get rid of one. A cycle for part of the
    // period must not wipe out the rest, and what has been paid in full is settled at that price.
    private static (bool IsInvoiced, bool IsAsked, int Months, bool IsSettled, bool IsPaidBeforeMove) ClaimOf(Item item)
    {
        var cycle = item as Cycle;
        var isWaived = item.Status == ItemStatus.Suspended || (item.Amount == 0 && cycle?.IsPricedByHand == true);
        var months = cycle?.Basis?.FreeFromMonth is not null ? 0 : cycle?.Basis?.Months ?? cycle?.Period.Months ?? 0;
        return (item.IsInvoiced, !isWaived, months, item.PaidAmount > 0 && item.Outstanding == 0, item.IsPaidBeforeMove);
    }

    private Phrase NameOf(Item item) =>
        item is Cycle cycle ? new("{0} {1}", [member.Terms.Types[cycle.FeeTypeId].Name, cycle.Period.Name]) : ((Charge)item).Words;
}
