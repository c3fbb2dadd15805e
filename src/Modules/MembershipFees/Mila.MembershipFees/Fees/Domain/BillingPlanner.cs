using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Fees.Domain;

internal readonly record struct BillingProgress(DateOnly? BilledUntil, DateOnly? NextDue, DateOnly? ReviewOn, DateOnly? ExpiresOn);

/// <summary>Says which cycles of a fee to add, remove and give a new rate. It changes nothing.</summary>
internal sealed class BillingPlanner(FeeTimeline timeline, BillingTerms terms)
{
    private readonly BilledMember _member = timeline.Member;
    private readonly Fee _fee = timeline.Fee;
    private readonly IReadOnlyList<Cycle> _cycles = timeline.Cycles;

    /// <summary>Every cycle after a day that starts on or before both today and the fee's end.</summary>
    public BillingPlan DueAfter(DateOnly? billedUntil) => new() { Add = Plan(BegunPeriodsFrom(DayAfter(billedUntil))) };

    /// <summary>The cycles after a day, up to the first that starts after one limit or is due after the other.</summary>
    public BillingPlan AheadAfter(DateOnly? billedUntil, DateOnly startingBy, DateOnly dueBy)
    {
        var periods = timeline.PeriodsFrom(DayAfter(billedUntil)).TakeWhile(period => BilledFrom(period) <= startingBy);
        return new() { Add = [.. Plan(periods).TakeWhile(planned => planned.DueOn <= dueBy)] };
    }

    /// <summary>Where billing stands once the cycles of <see cref="DueAfter"/> exist.</summary>
    public BillingProgress ProgressAfter(DateOnly? billedUntil)
    {
        DateOnly? nextDue = null;
        foreach (var period in timeline.PeriodsFrom(DayAfter(billedUntil)))
        {
            if (BilledFrom(period) > terms.Today)
            {
                nextDue = BilledFrom(period);
                break;
            }

            billedUntil = period.End;
        }

        var billedAhead = _cycles.Where(cycle => cycle.CycleStart > terms.Today).Min(cycle => (DateOnly?)cycle.CycleStart);
        return new(billedUntil, nextDue, billedAhead ?? nextDue, timeline.ExpiresOn());
    }

    /// <summary>The cycles that are missing from a day on, but for deleted ones.</summary>
    public BillingPlan GapsFrom(DateOnly day) => new() { Add = Plan(Missing(BegunPeriodsFrom(day), _cycles)) };

    /// <summary>Removes the untouched cycles before the fee's start, or adds those up to the start that it had.</summary>
    public BillingPlan AfterStartMovedFrom(DateOnly? oldStart)
    {
        var remove = Untouched(cycle => EndsBeforeFeeStart(cycle) && !_member.IsInEarlierMembership(cycle.CycleStart));
        var gained = BegunPeriodsFrom(DateOnly.MinValue).TakeWhile(period => period.Start < (oldStart ?? DateOnly.MaxValue));
        return new() { Remove = remove, Add = Plan(Missing(gained, [.. _cycles.Except(remove)])) };
    }

    public BillingPlan WithoutCyclesAfterEnd() => new() { Remove = Untouched(cycle => timeline.HasEndedBefore(cycle.CycleStart)) };

    public BillingPlan WithoutCyclesEndedBefore(DateOnly day) => new() { Remove = Untouched(cycle => cycle.CycleEnd < day) };

    public BillingPlan WithoutCyclesBegunAfter(DateOnly day) => new() { Remove = Untouched(cycle => cycle.CycleStart > day) };

    /// <summary>For a membership that has yet to begin. Billing carries on after the latest cycle, so only the last ones can go.</summary>
    public BillingPlan WithoutCyclesOfFutureMembership() => new()
    {
        Remove = [.. _cycles.Reverse().TakeWhile(cycle => !cycle.IsTouched && !_member.IsInEarlierMembership(cycle.CycleStart))],
    };

    /// <summary>The untouched cycles as they would be billed today, with no gaps.</summary>
    public BillingPlan Regenerated()
    {
        var wanted = BegunPeriodsFrom(DateOnly.MinValue).Where(IsOwed).ToList();
        var remove = Untouched(cycle =>
            cycle.CycleStart <= terms.Today && !wanted.Contains(cycle.Period) && !_member.IsInEarlierMembership(cycle.CycleStart));
        return new()
        {
            Remove = remove,
            Reprice = AtTodaysRates(Untouched(cycle => wanted.Contains(cycle.Period))),
            Add = Plan(Missing(wanted, [.. _cycles.Except(remove)])),
        };
    }

    /// <summary>The cycles billed ahead as they would be billed today. Those that would not be are removed.</summary>
    public BillingPlan AheadAsOfToday()
    {
        var ahead = _cycles.Where(cycle => cycle.IsBilledAheadOn(terms.Today)).ToList();
        var stale = ahead.FindAll(
            cycle => timeline.PeriodsFrom(cycle.CycleStart).FirstOrDefault() != cycle.Period || !IsOwed(cycle.Period));
        return new() { Remove = stale, Reprice = AtTodaysRates(ahead.Except(stale)) };
    }

    /// <summary>The same time in the fee's new periods, at the rates that it had. No cycle is touched.</summary>
    public BillingPlan InNewRhythm()
    {
        var periods = Plan(BegunPeriodsFrom(DateOnly.MinValue)).ConvertAll(planned =>
            planned with { Rate = _cycles.LastOrDefault(cycle => cycle.Period.Overlaps(planned.Period))?.Rate ?? planned.Rate });
        return new() { Remove = Untouched(cycle => cycle.CycleStart <= terms.Today), Add = periods };
    }

    /// <summary>Running unpaid cycles take the rate of the type in force, up to a planned change.</summary>
    public BillingPlan AfterTypeChanged()
    {
        if (_fee.FeeTypeId is not { } typeId)
        {
            return new();
        }

        var underType = Running().Where(cycle => _fee.Schedule.TypeOn(Dates.Later(cycle.CycleStart, terms.Today)) == typeId);
        var type = terms.Types[typeId];
        return new() { Reprice = [.. underType.Select(cycle => new Repricing(cycle, RateUnder(type, cycle)))] };
    }

    /// <summary>Running unpaid cycles of a type take its new amount, and keep their type.</summary>
    public BillingPlan AfterAmountChanged(Guid typeId) => AtRateOfOwnType(Running().Where(cycle => cycle.FeeTypeId == typeId));

    /// <param name="isNew">Says which cycles the same change has billed. They take the amount too, ended or not.</param>
    public BillingPlan AfterOwnAmountChanged(Func<Cycle, bool> isNew) =>
        AtRateOfOwnType(_cycles.Where(cycle => isNew(cycle) || (cycle.CanBeRepricedOutsideRun && cycle.CycleEnd >= terms.Today)));

    /// <summary>Running unpaid cycles keep their rate, and are priced again for their household.</summary>
    /// <param name="concerns">Says which fee types the change concerns.</param>
    /// <param name="isNewMember">The same change has billed them, so their cycles that have ended follow too.</param>
    public BillingPlan AfterHouseholdChanged(Func<Guid, bool> concerns, bool isNewMember)
    {
        var following = (isNewMember ? _cycles.Where(cycle => cycle.CanBeRepriced) : Running())
            .Where(cycle => !cycle.IsPricedByHand && concerns(cycle.FeeTypeId))
            .Where(cycle => cycle.HasHouseholdPrice || terms.DependsOnHousehold(cycle.FeeTypeId));
        return new() { Reprice = [.. following.Select(cycle => new Repricing(cycle, cycle.LatestRate))] };
    }

    /// <summary>Cycles that a cancelled run has let go of follow what has changed meanwhile.</summary>
    public BillingPlan AfterRelease()
    {
        var free = _cycles.Where(cycle => !cycle.IsReserved).ToList();
        var remove = free.FindAll(cycle => !cycle.IsTouched && IsNoLongerOwed(cycle));
        var deferred = free.Except(remove).Where(cycle => cycle is { Deferred: not null, CanBeRepriced: true });
        return new() { Remove = remove, Reprice = [.. deferred.Select(cycle => new Repricing(cycle, cycle.LatestRate))] };
    }

    /// <param name="day">Any day of its period.</param>
    public Result<PlannedCycle> ByHand(DateOnly day)
    {
        if (_fee.Schedule.IsEmpty)
        {
            return FeeErrors.NoType;
        }

        if (Dates.Implausible(day, "cycle_start") is { } implausible)
        {
            return implausible;
        }

        var period = timeline.PeriodHolding(day);
        if (_cycles.FirstOrDefault(cycle => cycle.Period.Overlaps(period)) is { } existing)
        {
            return FeeErrors.CycleExists(existing);
        }

        // Billing carries on after the latest cycle, so one far ahead would leave the cycles before it unbilled.
        if (_fee.NextDue is { } next && period.Start > next)
        {
            return FeeErrors.LeavesGap(next);
        }

        return Plan(period);
    }

    /// <summary>The first cycle that has begun and that was billed as a successor of the type that the fee had then.</summary>
    public Cycle? FirstCycleOfSuccessor() => _fee.Schedule.IsEmpty
        ? null
        : _cycles.FirstOrDefault(cycle =>
            cycle.CycleStart <= terms.Today
            && cycle.FeeTypeId != _fee.Schedule.TypeOn(cycle.CycleStart)
            && cycle.FeeTypeId == timeline.BilledTypeOn(cycle.CycleStart).Id);

    private static DateOnly DayAfter(DateOnly? day) => day?.AddDays(1) ?? DateOnly.MinValue;

    private static IEnumerable<Period> Missing(IEnumerable<Period> periods, IReadOnlyList<Cycle> existing) =>
        periods.Where(period => !existing.Any(cycle => cycle.Period.Overlaps(period)));

    // A cycle that began before the type was given is billed as that type, or as a successor for which the member was old enough.
    private Rate RateUnder(FeeType type, Cycle cycle) => cycle.CycleStart > terms.Today
        ? timeline.RateFor(cycle.Period)
        : timeline.RateOf(_fee.Schedule.TypeOn(cycle.CycleStart) == type.Id
            ? timeline.BilledTypeOn(cycle.CycleStart)
            : timeline.BilledTypeIfGiven(type, cycle.CycleStart));

    private List<Repricing> AtTodaysRates(IEnumerable<Cycle> cycles) =>
        [.. cycles.Select(cycle => new Repricing(cycle, timeline.RateFor(cycle.Period)))];

    private BillingPlan AtRateOfOwnType(IEnumerable<Cycle> cycles) =>
        new() { Reprice = [.. cycles.Select(cycle => new Repricing(cycle, timeline.RateOf(terms.Types[cycle.LatestRate.FeeTypeId])))] };

    private bool IsNoLongerOwed(Cycle cycle) =>
        _fee.IsWithdrawn
        || timeline.HasEndedBefore(cycle.CycleStart)
        || (cycle.Deferred is not null && timeline.MonthsOwedOf(cycle.Period, cycle.FeeTypeId) == 0);

    private IEnumerable<Cycle> Running() => _cycles.Where(cycle => cycle.FollowsPriceOn(terms.Today));

    private bool EndsBeforeFeeStart(Cycle cycle) =>
        _fee.FeeStart is { } start && cycle.CycleEnd < start && timeline.MonthsOwedOf(cycle.Period, cycle.FeeTypeId) == 0;

    private bool IsOwed(Period period) =>
        timeline.MonthsOwedOf(period, timeline.BilledTypeOn(period.Start).Id) > 0 && !timeline.IsBilledWithLastInstalment(period);

    private List<Cycle> Untouched(Func<Cycle, bool> match) => [.. _cycles.Where(cycle => !cycle.IsTouched && match(cycle))];

    private List<PlannedCycle> Plan(IEnumerable<Period> periods) =>
        [.. periods.Where(period => !_fee.DeletedStarts.Contains(period.Start) && IsOwed(period)).Select(Plan)];

    private PlannedCycle Plan(Period period)
    {
        var rate = timeline.RateFor(period);
        return new(_member.MemberId, _fee.Id, period, timeline.DueDayOf(period, rate.FeeTypeId), rate);
    }

    private IEnumerable<Period> BegunPeriodsFrom(DateOnly from) =>
        timeline.PeriodsFrom(from).TakeWhile(period => BilledFrom(period) <= terms.Today);

    private DateOnly BilledFrom(Period period) => Dates.Later(period.Start, timeline.WaitsUntil);
}
