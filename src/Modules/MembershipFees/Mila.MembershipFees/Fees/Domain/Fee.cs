using MediatR;
using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.MembershipFees.Fees.Domain;

/// <summary>Which fee type a member pays since when, and how far it has been billed. It may have no type.</summary>
internal sealed class Fee : Aggregate
{
    private const int YearsOfPlanning = 50;

    private Fee()
    {
    }

    public Guid Id { get; private init; }

    public Guid MemberId { get; private init; }

    /// <summary>The type in force when the fee last changed or was billed.</summary>
    public Guid? FeeTypeId { get; private set; }

    /// <summary>Of the last type that it had.</summary>
    public Interval? Interval { get; private set; }

    /// <summary>With <see cref="ScheduleTypeIds"/>: from which day each type applies, past and planned.</summary>
    public DateOnly[] ScheduleDates { get; private set; } = [];

    public Guid[] ScheduleTypeIds { get; private set; } = [];

    public DateOnly? FeeStart { get; private set; }

    public bool FeeStartIsManual { get; private set; }

    /// <summary>The starts of cycles that someone deleted. They never come back by themselves.</summary>
    public DateOnly[] DeletedStarts { get; private set; } = [];

    /// <summary>The end of the latest cycle. Billing carries on after it.</summary>
    public DateOnly? BilledUntil { get; private set; }

    /// <summary>When the next cycle to be billed starts; null if none will.</summary>
    public DateOnly? NextDue { get; private set; }

    /// <summary>When the next period begins, billed ahead or not: its type may be another. The billing job looks at nothing else.</summary>
    public DateOnly? ReviewOn { get; private set; }

    /// <summary>Why the billing job could not bill it.</summary>
    public string? BillingFailure { get; private set; }

    public FeeSchedule Schedule => new(ScheduleDates, ScheduleTypeIds);

    public static Fee Begin(BilledMember member, FeeType? type, DateOnly? typedStart, BillingTerms terms)
    {
        var fee = new Fee { Id = Ids.Next(), MemberId = member.MemberId, FeeStartIsManual = typedStart is not null };
        fee.SetSchedule(FeeSchedule.Only(type?.Id));
        fee.FeeStart = typedStart ?? fee.ComputedStart(member, terms);
        return fee;
    }

    public (DateOnly From, Guid TypeId)? PlannedChange(DateOnly today) => Schedule.ChangeAfter(today);

    /// <summary>A type of another interval cannot begin in the middle of a cycle.</summary>
    public bool MustWaitFor(FeeType type) => FeeTypeId is not null && Interval != type.Interval;

    /// <summary>The first day after the latest cycle on which cycles of both intervals start.</summary>
    public DateOnly EarliestChangeTo(Interval interval, DateOnly today)
    {
        var longer = Interval is { } own && own > interval ? own : interval;
        return Period.Holding(Dates.Later(today, BilledUntil), longer).DayAfter;
    }

    /// <summary>What the join date and the settings make of the start; null without a join date or a type.</summary>
    public DateOnly? ComputedStart(BilledMember member, BillingTerms terms)
    {
        if (member.JoinDate is not { } joined || Schedule.IsEmpty)
        {
            return null;
        }

        var firstType = terms.Types[Schedule.TypeOn(Dates.Later(joined, terms.BillingStart))];
        return terms.FeeStartFor(joined, firstType.Interval);
    }

    public void MoveStart(DateOnly? start, bool isManual)
    {
        FeeStartIsManual = isManual;
        if (start != FeeStart)
        {
            Raise(new FeeStartChanged(MemberId, FeeStart, start));
            FeeStart = start;
        }
    }

    /// <param name="type">Null stops the billing; the cycles stay.</param>
    /// <param name="lastCycleEnd">Null if it has no cycles.</param>
    public Result<Unit> ChangeType(FeeType? type, DateOnly? lastCycleEnd, BilledMember member, BillingTerms terms)
    {
        if (type is { Archived: true })
        {
            return FeeTypeErrors.Archived(type);
        }

        var changesInterval = type is not null && type.Interval != Interval;
        var isRunning = FeeTypeId is not null || (lastCycleEnd is { } end && end >= terms.Today);
        if (changesInterval && isRunning)
        {
            return FeeErrors.OtherInterval(type!);
        }

        // With no cycle to show for them, the deleted starts and a computed start belong to the old calendar.
        if (changesInterval && lastCycleEnd is null)
        {
            DeletedStarts = [];
            FeeStart = FeeStartIsManual ? FeeStart : null;
        }

        SetSchedule(type is null || Schedule.IsEmpty ? FeeSchedule.Only(type?.Id) : Schedule.Replacing(terms.Today, type.Id));
        FeeStart ??= ComputedStart(member, terms);
        Raise(new FeeTypeChanged(MemberId, FeeTypeId, type?.Id));
        return Result.Done;
    }

    /// <summary>From a day after the latest cycle on which cycles of both intervals start. This is how a member changes interval.</summary>
    public Result<Unit> PlanChange(FeeType type, DateOnly from, DateOnly today)
    {
        if (FeeTypeId is null || Interval is not { } interval)
        {
            return FeeErrors.NoType;
        }

        if (type.Archived)
        {
            return FeeTypeErrors.Archived(type);
        }

        var earliest = EarliestChangeTo(type.Interval, today);
        var isWithinReach = from >= earliest && from.Year <= earliest.Year + YearsOfPlanning;
        if (!isWithinReach || !Period.StartsOn(from, type.Interval) || !Period.StartsOn(from, interval))
        {
            return FeeErrors.NotABoundary(earliest);
        }

        SetSchedule(Schedule.WithoutChangesAfter(today).Switching(from, type.Id));
        Raise(new FeeTypeChanged(MemberId, FeeTypeId, type.Id, from));
        return Result.Done;
    }

    public void CancelPlannedChange(DateOnly today)
    {
        if (PlannedChange(today) is not { } planned)
        {
            return;
        }

        SetSchedule(Schedule.WithoutChangesAfter(today));
        Raise(new FeeTypeChanged(MemberId, planned.TypeId, FeeTypeId, planned.From));
    }

    /// <summary>The member has outgrown their type.</summary>
    public void PassToSuccessor(DateOnly from, Guid successorId)
    {
        var outgrown = Schedule.TypeOn(from);
        SetSchedule(Schedule.Switching(from, successorId));
        Raise(new FeeTypeChanged(MemberId, outgrown, successorId, from));
    }

    public void MarkDeleted(Period period) => DeletedStarts = [.. DeletedStarts, period.Start];

    public void ForgetDeleted(Period period) => DeletedStarts = [.. DeletedStarts.Where(start => start != period.Start)];

    public void ForgetAllDeleted() => DeletedStarts = [];

    public void RecordBilling(BillingProgress progress, BillingTerms terms)
    {
        var type = Schedule.IsEmpty ? null : terms.Types[Schedule.TypeOn(terms.Today)];
        FeeTypeId = type?.Id;
        Interval = type?.Interval ?? Interval;
        BilledUntil = progress.BilledUntil;
        NextDue = progress.NextDue;
        ReviewOn = progress.ReviewOn;
        BillingFailure = null;
    }

    private void SetSchedule(FeeSchedule schedule)
    {
        ScheduleDates = schedule.Dates;
        ScheduleTypeIds = schedule.TypeIds;
    }
}
