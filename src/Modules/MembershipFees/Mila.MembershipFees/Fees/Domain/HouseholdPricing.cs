using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Fees.Domain;

/// <summary>
/// Gathers what <see cref="Pricing"/> needs to know about a cycle from the other fees of its household. Cycles that keep their price
/// keep their rank too and use up the ceiling first, so a household never pays more for having paid early.
/// </summary>
/// <param name="fees">Of one household, or of one member who is in none.</param>
/// <param name="isUnpriced">Says which cycles are still to get their price.</param>
internal sealed class HouseholdPricing(IEnumerable<FeeTimeline> fees, Func<Cycle, bool> isUnpriced, BillingTerms terms)
{
    /// <summary>Adults first, then oldest first, then by member number.</summary>
    public IReadOnlyList<FeeTimeline> Fees { get; } =
    [
        .. fees.OrderBy(fee => fee.Member.IsChild)
            .ThenBy(fee => terms.BirthDateOf(fee.Member.MemberId) ?? DateOnly.MaxValue)
            .ThenBy(fee => fee.Member.MemberNumber.Length)
            .ThenBy(fee => fee.Member.MemberNumber, StringComparer.Ordinal)
            .ThenBy(fee => fee.Fee.Position),
    ];

    public Price PriceOf(FeeTimeline fee, Cycle cycle)
    {
        var type = terms.Types[cycle.FeeTypeId];
        var owed = fee.MonthsOwedOf(cycle.Period, type.Id);

        // A cycle outside the fee's time was added by hand, and costs what any other would.
        var alone = new PriceCase(type, cycle.Rate, cycle.Period, owed == 0 ? cycle.Period.Months : owed)
        {
            IsFree = fee.IsFree(cycle.Period, type.Id),
            InstalmentsLeft = fee.InstalmentsLeftWith(cycle),
        };
        if (fee.Member.HouseholdId is null)
        {
            return Pricing.PriceOf(alone);
        }

        var shares = SharesIn(cycle, fee);
        return Pricing.PriceOf(alone with
        {
            Rank = RankOf(fee.Member, type.Id, shares),
            IsChild = fee.Member.IsChild,
            Ceiling = RoomFor(fee, cycle, shares),
        });
    }

    private static int RankOf(BilledMember member, Guid typeId, List<Share> shares)
    {
        var people = shares.Where(share => share.Rate.FeeTypeId == typeId).DistinctBy(share => share.Fee.Member).ToList();
        HashSet<int> taken = [];
        foreach (var share in people.OrderBy(share => share.KeptRank is null))
        {
            var rank = share.KeptRank ?? 1;
            while (!taken.Add(rank))
            {
                rank++;
            }

            if (share.Fee.Member == member)
            {
                return rank;
            }
        }

        return 1;
    }

    private List<Share> SharesIn(Cycle priced, FeeTimeline own)
    {
        List<Share> shares = [];
        foreach (var fee in Fees)
        {
            if (fee == own)
            {
                shares.Add(new(fee, priced.Rate, KeptRank: null));
                continue;
            }

            var month = priced.Period.EachMonth().FirstOrDefault(each => fee.RateIn(each) is not null);

            // Someone who has yet to join changes no price of a cycle that begins before then, unless they have been billed too.
            var isAwaited = fee.WaitsUntil > priced.CycleStart && fee.CycleHolding(month) is null;
            if (month != default && !isAwaited && !fee.IsFree(priced.Period, fee.RateIn(month)!.Value.FeeTypeId))
            {
                var kept = fee.CycleHolding(month) is { } cycle && !isUnpriced(cycle) ? cycle.Basis?.Rank ?? 1 : (int?)null;
                shares.Add(new(fee, fee.RateIn(month)!.Value, kept));
            }
        }

        // Someone who begins in December must not push the others' whole year down. A leaver keeps their place until the next cycle.
        var year = terms.Types[priced.FeeTypeId].YearHolding(priced.CycleStart);
        return [.. shares.OrderBy(share => share.Fee.FirstMonthOwedOf(year, share.Rate.FeeTypeId) ?? DateOnly.MaxValue)];
    }

    private CeilingRoom? RoomFor(FeeTimeline own, Cycle priced, List<Share> shares)
    {
        var ceiling = terms.Ceilings.FirstOrDefault(each => each.Covers(priced.FeeTypeId));
        if (ceiling is null || !Counts(ceiling, own.Member, priced.FeeTypeId, priced.CycleStart))
        {
            return null;
        }

        var before = shares.TakeWhile(share => share.Fee != own)
            .Where(share => Counts(ceiling, share.Fee.Member, share.Rate.FeeTypeId, priced.CycleStart))
            .Sum(share => Pricing.YearlyPrice(
                terms.Types[share.Rate.FeeTypeId], share.Rate, RankOf(share.Fee.Member, share.Rate.FeeTypeId, shares)));
        var year = terms.Types[priced.FeeTypeId].YearHolding(priced.CycleStart);
        var billed = Fees.Sum(fee => fee.Cycles
            .Where(cycle => cycle != priced && !isUnpriced(cycle) && year.Holds(cycle.CycleStart))
            .Where(cycle => Counts(ceiling, fee.Member, cycle.FeeTypeId, cycle.CycleStart))
            .Sum(cycle => cycle.Amount));
        return new(ceiling.Amount, ceiling.Amount - before, ceiling.Amount - billed);
    }

    // A child whose birth date is unknown counts.
    private bool Counts(FamilyCeiling ceiling, BilledMember member, Guid typeId, DateOnly cycleStart)
    {
        var tooOldFrom = terms.SuccessionFor(terms.BirthDateOf(member.MemberId)).CountsAs(ceiling.ChildrenUntil, terms.Types[typeId]);
        var isTooOld = member.IsChild && tooOldFrom <= cycleStart;
        return ceiling.Covers(typeId) && !isTooOld;
    }

    /// <summary>A fee that is owed during the period that is being priced.</summary>
    /// <param name="KeptRank">Of its cycle, if that keeps its price.</param>
    private sealed record Share(FeeTimeline Fee, Rate Rate, int? KeptRank);
}
