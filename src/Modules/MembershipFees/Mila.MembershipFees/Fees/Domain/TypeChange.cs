using MediatR;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Fees.Domain;

/// <summary>Gives one fee another type: at once, from a planned day, or because a birth date was wrong.</summary>
internal sealed class TypeChange(FeeBilling billing, MemberBilling owner)
{
    private const int YearsOfPlanning = 50;

    private readonly Fee _fee = billing.Fee;
    private readonly BillingTerms _terms = billing.Terms;

    /// <summary>The type that the member would be billed as today if they had this one: itself, or a successor.</summary>
    public Guid TypeBilledFor(FeeType type) => billing.Timeline.BilledTypeIfGiven(type, type.PeriodHolding(_terms.Today).Start).Id;

    public bool HasOutgrown(FeeType type) => TypeBilledFor(type) != type.Id;

    /// <summary>They had the type, and its years are over.</summary>
    public bool HasUsedUp(FeeType type) =>
        type.Options.SuccessorAfter is not null
        && type.Id != _fee.FeeTypeId
        && _fee.ScheduleTypeIds.Contains(type.Id)
        && type.LeadsTo(_fee.FeeTypeId, _terms.Types.Values);

    /// <summary>The handler of <see cref="FeeTypeChanged"/> then calls <see cref="FeeBilling.FollowType"/>.</summary>
    /// <param name="type">Null stops the billing; the cycles that have begun stay.</param>
    public Result<Unit> AtOnce(FeeType? type)
    {
        billing.BillDue();
        var isBilledSoAlready = type?.Id == _fee.FeeTypeId || (type is not null && TypeBilledFor(type) == _fee.FeeTypeId);
        if (isBilledSoAlready)
        {
            return Result.Done;
        }

        if (type is not null && owner.ObjectionToSecond(type, new(Dates.Later(_terms.Today, _fee.Since), _fee.Until), _fee) is { } twice)
        {
            return twice;
        }

        var old = _fee.FeeTypeId is { } id ? _terms.Types[id] : null;
        var lastCycleEnd = billing.LastCycleEnd;
        var changed = _fee.ChangeType(type, lastCycleEnd, billing.Member, _terms);
        if (changed.Failed)
        {
            return changed;
        }

        if (type is not null && (old is null || lastCycleEnd is null))
        {
            BeginAdmission(type, hasCycles: lastCycleEnd is not null);
        }
        else if (type is not null)
        {
            new Admission(billing).FollowType(old!, type, _terms.Today);
        }

        billing.BillDue();
        PassOutgrown(type);
        return Result.Done;
    }

    /// <summary>At once if that is possible, else planned for the first day on which it is.</summary>
    public Result<Unit> Soonest(FeeType type) => _fee.MustWaitFor(type) ? Plan(type, null) : AtOnce(type);

    /// <summary>
    /// From a day after the latest cycle that has begun or is touched, on which cycles of both types start. This is how a member
    /// changes interval.
    /// </summary>
    /// <param name="wanted">Null takes the first such day.</param>
    public Result<Unit> Plan(FeeType type, DateOnly? wanted)
    {
        billing.BillDue();
        if (_fee.FeeTypeId is not { } oldId)
        {
            return FeeErrors.NoType;
        }

        var old = _terms.Types[oldId];
        if (EarliestDayFor(old, type) is not { } earliest)
        {
            return FeeErrors.NoCommonDay(type);
        }

        var from = wanted ?? earliest;
        if (_fee.PlannedChange(_terms.Today) == (from, type.Id))
        {
            return Result.Done;
        }

        if (type.Archived)
        {
            return FeeTypeErrors.Archived(type);
        }

        if (from < earliest || from.Year > earliest.Year + YearsOfPlanning || !IsBoundary(from, old, type))
        {
            return FeeErrors.NotABoundary(earliest);
        }

        if (owner.ObjectionToSecond(type, new(from, _fee.Until), _fee) is { } twice)
        {
            return twice;
        }

        _fee.PlanChange(type, from, _terms.Today);
        new Admission(billing).FollowType(old, type, from);
        billing.BillDue();
        return Result.Done;
    }

    public void CancelPlan()
    {
        if (_fee.PlannedChange(_terms.Today) is { } planned && _fee.AdmissionFrom == planned.From)
        {
            _fee.AwaitAdmission(null);
        }

        _fee.CancelPlannedChange(_terms.Today);
        billing.BillDue();
    }

    /// <summary>Untouched cycles whose type came from the old birth date take the one that the new date gives.</summary>
    public void FollowBirthDate(DateOnly? oldBirthDate)
    {
        if (_fee.Schedule.IsEmpty)
        {
            return;
        }

        var old = _terms.SuccessionFor(oldBirthDate);
        var timeline = billing.Timeline;
        var followed = timeline.Cycles.Where(
            cycle => !cycle.IsTouched && cycle.FeeTypeId == timeline.BilledTypeOn(cycle.CycleStart, old).Id).ToList();
        foreach (var day in _fee.ScheduleDates.Skip(1).Where(day => day <= _terms.Today).Reverse().ToList())
        {
            var before = timeline.GivenTypeOn(day.AddDays(-1));
            var cameByAge = old.TypeOn(day, before, since: day).Id == _fee.Schedule.TypeOn(day);
            if (cameByAge && timeline.BilledTypeIfGiven(before, day).Id != _fee.Schedule.TypeOn(day))
            {
                _fee.ReturnFromSuccessor(day);
            }
        }

        var repricings = followed.Select(cycle => new Repricing(cycle, timeline.RateFor(cycle.Period)));
        billing.Apply(new() { Reprice = [.. repricings.Where(repricing => repricing.Rate.FeeTypeId != repricing.Cycle.FeeTypeId)] });
        billing.BillDue();
    }

    private void BeginAdmission(FeeType type, bool hasCycles)
    {
        _fee.AwaitAdmission(null);
        if (!hasCycles)
        {
            new Admission(billing).Begin(type);
        }
    }

    // The running cycle may keep its price, and then would not show that the member is too old for the type.
    private void PassOutgrown(FeeType? type)
    {
        if (type is null || _fee.FeeTypeId != type.Id || !HasOutgrown(type))
        {
            return;
        }

        var running = type.PeriodHolding(_terms.Today);
        if (!billing.Timeline.HasEndedBefore(running.Start))
        {
            _fee.PassToSuccessor(running.Start, TypeBilledFor(type));
            billing.BillDue();
        }
    }

    private DateOnly? EarliestDayFor(FeeType old, FeeType type)
    {
        if (_fee.Rhythms is not null && old.Options.YearStarts != type.Options.YearStarts)
        {
            return null;
        }

        var lastFixed = billing.Cycles.LastOrDefault(cycle => !cycle.IsBilledAheadOn(_terms.Today))?.CycleEnd;
        var first = Period.Holding(Dates.Later(_terms.Today, lastFixed), Interval.Monthly).DayAfter;
        return Period.Holding(first, Interval.Yearly, first.Month)
            .EachMonth()
            .Where(day => IsBoundary(day, old, type))
            .Min(day => (DateOnly?)day);
    }

    private bool IsBoundary(DateOnly day, FeeType old, FeeType type)
    {
        var startsInstalment = _fee.Rhythms?.On(day) is not { } rhythm || Period.StartsOn(day, rhythm, old.Options.YearStarts);
        return startsInstalment && old.PeriodHolding(day).Start == day && type.PeriodHolding(day).Start == day;
    }
}
