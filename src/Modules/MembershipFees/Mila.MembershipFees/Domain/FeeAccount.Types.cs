using MediatR;

namespace Mila.MembershipFees.Domain;

// Which fee type the member pays.
internal sealed partial class FeeAccount
{
    public (DateOnly From, Guid TypeId)? PlannedChange(DateOnly today) => Schedule.ChangeAfter(today);

    /// <summary>At once: running unpaid cycles take the new type and amount.</summary>
    /// <param name="type">Null stops the billing; the cycles stay.</param>
    public Result<Unit> ChangeType(FeeType? type, BillingTerms terms)
    {
        BillDue(terms);
        if (type?.Id == FeeTypeId)
        {
            return Result.Done;
        }

        if (type is { Archived: true })
        {
            return FeeErrors.Archived(type);
        }

        if (type is not null
            && type.Interval != Interval
            && (FeeTypeId is not null || History.Exists(cycle => cycle.CycleEnd >= terms.Today)))
        {
            return FeeErrors.OtherInterval(type);
        }

        Raise(new FeeTypeChanged(MemberId, FeeTypeId, type?.Id));
        if (type is not null && type.Interval != Interval && History.Count == 0)
        {
            (DeletedStarts, FeeStart) = ([], FeeStartIsManual ? FeeStart : null);
        }

        Schedule = type is null || Schedule.IsEmpty ? FeeSchedule.Only(type?.Id) : Schedule.Replacing(terms.Today, type.Id);
        FeeStart ??= ComputedFeeStart(terms);
        if (type is not null)
        {
            RepriceRunningCycles(type, terms.Today);
        }

        BillDue(terms);
        return Result.Done;
    }

    /// <summary>A type of another interval cannot begin in the middle of a cycle.</summary>
    public bool MustWaitFor(FeeType type) => FeeTypeId is not null && Interval != type.Interval;

    /// <summary>At once if that is possible, else planned for the first day on which it is.</summary>
    public Result<Unit> ChangeTypeSoonest(FeeType type, BillingTerms terms) =>
        MustWaitFor(type) ? PlanChange(type, EarliestChangeTo(type.Interval, terms.Today), terms) : ChangeType(type, terms);

    /// <summary>From a day after the latest cycle on which cycles of both intervals start. This is how a member changes interval.</summary>
    public Result<Unit> PlanChange(FeeType type, DateOnly from, BillingTerms terms)
    {
        BillDue(terms);
        if (FeeTypeId is null)
        {
            return FeeErrors.NoType;
        }

        if (type.Archived)
        {
            return FeeErrors.Archived(type);
        }

        var earliest = EarliestChangeTo(type.Interval, terms.Today);
        if (from < earliest
            || from.Year > earliest.Year + 50
            || !Period.StartsOn(from, type.Interval)
            || !Period.StartsOn(from, Interval!.Value))
        {
            return Error.Invalid(
                "planned_from",
                "not_a_boundary",
                Phrase.Of(
                    "A change needs a day after the latest cycle on which a cycle of both fee types starts. The next such day is {0:d}.",
                    earliest));
        }

        Schedule = Schedule.WithoutChangesAfter(terms.Today).Switching(from, type.Id);
        Raise(new FeeTypeChanged(MemberId, FeeTypeId, type.Id, from));
        BillDue(terms);
        return Result.Done;
    }

    public DateOnly EarliestChangeTo(Interval interval, DateOnly today) =>
        Period.Holding(Dates.Later(today, BilledUntil), (Interval)Math.Max((int)interval, (int)(Interval ?? interval))).DayAfter;

    public void CancelPlannedChange(BillingTerms terms)
    {
        if (PlannedChange(terms.Today) is var (from, typeId))
        {
            Schedule = Schedule.WithoutChangesAfter(terms.Today);
            Raise(new FeeTypeChanged(MemberId, typeId, FeeTypeId, from));
            BillDue(terms);
        }
    }

    /// <summary>The type's amount has changed, and running unpaid cycles are to follow.</summary>
    public void FollowPriceOf(FeeType type, BillingTerms terms) =>
        History
            .FindAll(cycle => cycle.FeeTypeId == type.Id && cycle.FollowsPriceOn(terms.Today))
            .ForEach(cycle => Change(cycle, () => cycle.Reprice(type)));

    private void RepriceRunningCycles(FeeType type, DateOnly today) =>
        History
            .FindAll(cycle => cycle.FollowsPriceOn(today) && Schedule.TypeOn(Dates.Later(cycle.CycleStart, today)) == type.Id)
            .ForEach(cycle => Change(cycle, () => cycle.Reprice(type)));
}
