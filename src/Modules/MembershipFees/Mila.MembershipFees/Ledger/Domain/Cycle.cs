using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.MembershipFees.Ledger.Domain;

/// <summary>What one fee costs for one period.</summary>
internal sealed class Cycle : Item
{
    private Cycle()
    {
    }

    public Guid FeeId { get; private init; }

    public Guid FeeTypeId { get; private set; }

    public DateOnly CycleStart { get; private init; }

    public DateOnly CycleEnd { get; private init; }

    public Period Period => new(CycleStart, CycleEnd);

    public Price Price => new(FeeTypeId, Amount);

    public override Phrase Title => Phrase.Of("Cycle from {0:d}", CycleStart);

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
        cycle.Reprice(planned.Price);
        return cycle;
    }

    /// <summary>Paid, part-paid, suspended and ended cycles, and those in a debit run, keep their price.</summary>
    public bool FollowsPriceOn(DateOnly today) => IsPayable && PaidAmount == 0 && CycleEnd >= today;

    public void Reprice(Price price)
    {
        FeeTypeId = price.FeeTypeId;
        SetAmount(price.Amount);
    }
}
