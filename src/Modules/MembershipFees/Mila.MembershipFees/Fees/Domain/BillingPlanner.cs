using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Fees.Domain;

internal readonly record struct BillingProgress(DateOnly? BilledUntil, DateOnly? NextDue, DateOnly? ReviewOn);

/// <summary>Says which cycles of a fee to add, remove and reprice. It changes nothing.</summary>
internal sealed class BillingPlanner(BilledMember member, Fee fee, IReadOnlyList<Cycle> cycles, BillingTerms terms)
{
    private readonly Pricing _pricing = terms.PricingFor(member.MemberId);

    public bool IsBillable => !fee.Schedule.IsEmpty && member.JoinDate is not null;

    /// <summary>Every cycle after a day that starts on or before both today and the exit date.</summary>
    public BillingPlan DueAfter(DateOnly? billedUntil) => new() { Add = Plan(BegunPeriodsFrom(DayAfter(billedUntil))) };

    /// <summary>Where billing stands once the cycles of <see cref="DueAfter"/> exist.</summary>
    public BillingProgress ProgressAfter(DateOnly? billedUntil)
    {
        DateOnly? nextDue = null;
        foreach (var period in PeriodsFrom(DayAfter(billedUntil)))
        {
            if (period.Start > terms.Today)
            {
                nextDue = period.Start;
                break;
            }

            billedUntil = period.End;
        }

        var billedAhead = cycles.Where(cycle => cycle.CycleStart > terms.Today).Min(cycle => (DateOnly?)cycle.CycleStart);
        return new(billedUntil, nextDue, billedAhead ?? nextDue);
    }

    /// <summary>The cycles that are missing from a day on, but for deleted ones.</summary>
    public BillingPlan GapsFrom(DateOnly day) => new() { Add = Plan(Missing(BegunPeriodsFrom(day), cycles)) };

    /// <summary>Removes the untouched cycles before the fee's start, or adds those up to the start that it had.</summary>
    public BillingPlan AfterStartMovedFrom(DateOnly? oldStart)
    {
        var remove = Untouched(cycle => EndsBeforeFeeStart(cycle) && !member.IsInEarlierMembership(cycle.CycleStart));
        var gained = BegunPeriodsFrom(DateOnly.MinValue).TakeWhile(period => period.Start < (oldStart ?? DateOnly.MaxValue));
        return new() { Remove = remove, Add = Plan(Missing(gained, [.. cycles.Except(remove)])) };
    }

    public BillingPlan WithoutCyclesAfterExit() => new() { Remove = Untouched(cycle => member.HasLeftBefore(cycle.CycleStart)) };

    public BillingPlan WithoutCyclesEndedBefore(DateOnly day) => new() { Remove = Untouched(cycle => cycle.CycleEnd < day) };

    public BillingPlan WithoutCyclesBegunAfter(DateOnly day) => new() { Remove = Untouched(cycle => cycle.CycleStart > day) };

    /// <summary>The untouched cycles as they would be billed today, with no gaps.</summary>
    public BillingPlan Regenerated()
    {
        var wanted = BegunPeriodsFrom(DateOnly.MinValue).ToList();
        var remove = Untouched(cycle => !wanted.Contains(cycle.Period) && !member.IsInEarlierMembership(cycle.CycleStart));
        return new()
        {
            Remove = remove,
            Reprice = Reprice(Untouched(cycle => wanted.Contains(cycle.Period)), cycle => PriceOf(cycle.Period)),
            Add = Plan(Missing(wanted, [.. cycles.Except(remove)])),
        };
    }

    /// <summary>Running unpaid cycles take the price of the type in force, up to a planned change.</summary>
    public BillingPlan AfterTypeChanged()
    {
        if (fee.FeeTypeId is not { } typeId)
        {
            return new();
        }

        var underType = cycles.Where(cycle => fee.Schedule.TypeOn(Dates.Later(cycle.CycleStart, terms.Today)) == typeId);
        return RepriceRunning(underType, cycle => _pricing.PriceOf(typeId, cycle.Period));
    }

    /// <summary>Running unpaid cycles of a type take its new amount, and keep their type.</summary>
    public BillingPlan AfterAmountChanged(Guid typeId) =>
        RepriceRunning(cycles.Where(cycle => cycle.FeeTypeId == typeId), _ => Price.Of(terms.Types[typeId]));

    /// <param name="day">Any day of its period.</param>
    public Result<PlannedCycle> ByHand(DateOnly day)
    {
        if (fee.Schedule.IsEmpty)
        {
            return FeeErrors.NoType;
        }

        if (Dates.Implausible(day, "cycle_start") is { } implausible)
        {
            return implausible;
        }

        var period = PeriodHolding(day);
        if (cycles.FirstOrDefault(cycle => cycle.Period.Overlaps(period)) is { } existing)
        {
            return FeeErrors.CycleExists(existing);
        }

        // Billing carries on after the latest cycle, so one far ahead would leave the cycles before it unbilled.
        if (fee.NextDue is { } next && period.Start > next)
        {
            return FeeErrors.LeavesGap(next);
        }

        return Plan(period);
    }

    /// <summary>The first cycle that has begun and that an age rule billed as another type than the fee had then.</summary>
    public Cycle? FirstCycleOfSuccessor()
    {
        if (fee.Schedule.IsEmpty || !terms.BirthDates.ContainsKey(member.MemberId))
        {
            return null;
        }

        return cycles.FirstOrDefault(cycle =>
            cycle.CycleStart <= terms.Today
            && cycle.FeeTypeId != fee.Schedule.TypeOn(cycle.CycleStart)
            && cycle.FeeTypeId == PriceOf(cycle.Period).FeeTypeId);
    }

    /// <summary>The type that the member would be billed as today if they had this one: itself, or a successor.</summary>
    public Guid TypeBilledFor(FeeType type) => _pricing.PriceOf(type.Id, Period.Holding(terms.Today, type.Interval)).FeeTypeId;

    private static DateOnly DayAfter(DateOnly? day) => day?.AddDays(1) ?? DateOnly.MinValue;

    private static IEnumerable<Period> Missing(IEnumerable<Period> periods, IReadOnlyList<Cycle> existing) =>
        periods.Where(period => !existing.Any(cycle => cycle.Period.Overlaps(period)));

    private static List<Repricing> Reprice(IEnumerable<Cycle> cycles, Func<Cycle, Price> priceOf) =>
        [.. cycles.Select(cycle => new Repricing(cycle, priceOf(cycle))).Where(repricing => repricing.Price != repricing.Cycle.Price)];

    private BillingPlan RepriceRunning(IEnumerable<Cycle> candidates, Func<Cycle, Price> priceOf) =>
        new() { Reprice = Reprice(candidates.Where(cycle => cycle.FollowsPriceOn(terms.Today)), priceOf) };

    private bool EndsBeforeFeeStart(Cycle cycle) => fee.FeeStart is { } start && cycle.CycleEnd < start;

    private List<Cycle> Untouched(Func<Cycle, bool> match) => [.. cycles.Where(cycle => !cycle.IsTouched && match(cycle))];

    private List<PlannedCycle> Plan(IEnumerable<Period> periods) =>
        [.. periods.Where(period => !fee.DeletedStarts.Contains(period.Start)).Select(Plan)];

    private PlannedCycle Plan(Period period) => new(member.MemberId, fee.Id, period, DueOn: period.Start, PriceOf(period));

    private Price PriceOf(Period period) => _pricing.PriceOf(fee.Schedule.TypeOn(period.Start), period);

    private Period PeriodHolding(DateOnly day) => Period.Holding(day, terms.Types[fee.Schedule.TypeOn(day)].Interval);

    private IEnumerable<Period> BegunPeriodsFrom(DateOnly from) => PeriodsFrom(from).TakeWhile(period => period.Start <= terms.Today);

    /// <summary>Every period of the membership that starts on or after a day. Without an exit date it never ends.</summary>
    private IEnumerable<Period> PeriodsFrom(DateOnly from)
    {
        if (!IsBillable || fee.FeeStart is not { } feeStart)
        {
            yield break;
        }

        var day = Dates.Later(PeriodHolding(feeStart).Start, from);
        while (!member.HasLeftBefore(day))
        {
            var period = PeriodHolding(day);
            if (period.Start == day)
            {
                yield return period;
            }

            day = period.DayAfter;
        }
    }
}
