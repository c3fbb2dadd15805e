using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.MembershipFees.Ledger.Domain;

internal sealed record DeferredRate(Rate Rate);

/// <summary>What one fee costs for one period.</summary>
internal sealed class Cycle : Item
{
    private Cycle()
    {
    }

    public Guid FeeId { get; private set; }

    public Guid FeeTypeId { get; private set; }

    public DateOnly CycleStart { get; private init; }

    public DateOnly CycleEnd { get; private init; }

    /// <summary>Null where the amount is simply its type's.</summary>
    public PriceBasis? Basis { get; private set; }

    /// <summary>It would have been repriced at this rate while it was in a run, and is if the run is cancelled.</summary>
    public DeferredRate? Deferred { get; private set; }

    public Period Period => new(CycleStart, CycleEnd);

    /// <summary>As it was when the cycle was billed: a type's new amount does not reach it by itself.</summary>
    public Rate Rate => Basis is { } basis ? new(FeeTypeId, basis.Listed, basis.Per, basis.IsOwn) : new(FeeTypeId, Amount, Period.Interval);

    public bool HasHouseholdPrice => Basis is { Ceiling: not null } or { FurtherAmount: not null };

    public bool IsPricedByHand => Basis is { IsByHand: true };

    /// <summary>Paid, part-paid, suspended and invoiced cycles, and those in a debit run, keep their price.</summary>
    public bool CanBeRepriced => CanBeRepricedOutsideRun && !IsReserved;

    public bool CanBeRepricedOutsideRun => PaidAmount == 0 && Status != ItemStatus.Suspended && !IsInvoiced && !IsPaidBeforeMove;

    /// <summary>The one that it will have if its run is cancelled.</summary>
    public Rate LatestRate => Deferred?.Rate ?? Rate;

    public override Phrase Title => Phrase.Of("Cycle from {0:d}", CycleStart);

    public override Phrase Explanation => (Basis ?? PriceBasis.Of(Rate)).Explain(Period);

    public static Cycle From(PlannedCycle planned)
    {
        var cycle = new Cycle
        {
            Id = Ids.Next(),
            Kind = ItemKind.Cycle,
            MemberId = planned.MemberId,
            FeeId = planned.FeeId,
            CycleStart = planned.Period.Start,
            CycleEnd = planned.Period.End,
            DueOn = planned.DueOn,
        };
        cycle.Reprice(Price.AtRate(planned.Rate, planned.Period));
        return cycle;
    }

    /// <summary>A running cycle of a type that costs nothing counts as paid. One that a rule brought down to 0.00 does not.</summary>
    public bool FollowsPriceOn(DateOnly today)
    {
        var countsAsPaid = Amount == 0 && CycleStart <= today && (Basis is null || IsPricedByHand);
        return CanBeRepricedOutsideRun && CycleEnd >= today && !countsAsPaid;
    }

    public bool IsBilledAheadOn(DateOnly today) => CycleStart > today && !IsTouched;

    public void Reprice(Price price)
    {
        FeeTypeId = price.FeeTypeId;
        Deferred = null;
        Basis = price.Basis;
        SetAmount(price.Amount);
    }

    public void PassTo(Guid feeId) => FeeId = feeId;

    public void Defer(Rate? rate) => Deferred = rate is { } deferred ? new(deferred) : null;

    protected override void SetAmountByHand(decimal amount)
    {
        Basis = new(amount, Period.Interval) { IsOwn = true, IsByHand = true, Rank = Basis?.Rank };
        SetAmount(amount);
    }
}
