using MediatR;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Fees.Domain;

/// <summary>
/// Which fee type a member pays since when, and how far it has been billed. Every member has a main fee, which may have no type, and
/// any number of further ones.
/// </summary>
internal sealed class Fee : Aggregate
{
    public const int MainPosition = 0;

    private Fee()
    {
    }

    public Guid Id { get; private init; }

    public Guid MemberId { get; private init; }

    /// <summary>Among the member's fees. Where two have the same type at once, only the earlier one is billed.</summary>
    public int Position { get; private init; }

    /// <summary>The type in force when the fee last changed or was billed.</summary>
    public Guid? FeeTypeId { get; private set; }

    /// <summary>With <see cref="YearStarts"/>: of the last type that it had.</summary>
    public Interval? Interval { get; private set; }

    public int YearStarts { get; private set; } = 1;

    /// <summary>With <see cref="ScheduleTypeIds"/>: from which day each type applies, past and planned.</summary>
    public DateOnly[] ScheduleDates { get; private set; } = [];

    public Guid[] ScheduleTypeIds { get; private set; } = [];

    /// <summary>The day on which its type was last changed at once. The years of a reduction count from it.</summary>
    public DateOnly? TypeSince { get; private set; }

    /// <summary>Staff let the member keep a reduction through this day.</summary>
    public DateOnly? ExtendedUntil { get; private set; }

    /// <summary>The first day of the successor by years, as of the last billing.</summary>
    public DateOnly? ExpiresOn { get; private set; }

    /// <summary>Of a further fee; null means since joining.</summary>
    public DateOnly? Since { get; private set; }

    public DateOnly? Until { get; private set; }

    /// <summary>The group that it came from.</summary>
    public Guid? GroupId { get; private set; }

    /// <summary>The place in that group, as long as the fee follows its dates.</summary>
    public Guid? PlaceId { get; private set; }

    /// <summary>The member was in the group before it had this fee, which is not billed for the time before this day.</summary>
    public DateOnly? NotBefore { get; private set; }

    public OwnAmount? OwnAmount { get; private set; }

    public RhythmSchedule? Rhythms { get; private set; }

    /// <summary>The rhythm in force when it was last billed.</summary>
    public Interval? Rhythm { get; private set; }

    /// <summary>The first cycle that reaches this day brings the admission fee.</summary>
    public DateOnly? AdmissionFrom { get; private set; }

    public PaidBeforeMove? PaidBeforeMove { get; private set; }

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

    public bool IsMain => Position == MainPosition;

    public bool IsWithdrawn => !IsMain && Schedule.IsEmpty;

    public FeeSchedule Schedule => new(ScheduleDates, ScheduleTypeIds);

    private FeeState State => new(Since, Until, OwnAmount?.Amount, ExtendedUntil, PaidBeforeMove?.Until);

    public static Fee Main(BilledMember member, FeeType? type, DateOnly? typedStart, BillingTerms terms)
    {
        var fee = new Fee { Id = Ids.Next(), MemberId = member.MemberId, FeeStartIsManual = typedStart is not null };
        fee.SetSchedule(FeeSchedule.Only(type?.Id));
        fee.FeeStart = typedStart ?? fee.ComputedStart(member, terms);
        return fee;
    }

    public static Fee Further(BilledMember member, int position, FeeType type, FeeSpan span, BillingTerms terms)
    {
        var fee = new Fee
        {
            Id = Ids.Next(),
            MemberId = member.MemberId,
            Position = position,
            Since = span.Since,
            Until = span.Until,
            GroupId = span.Place?.GroupId,
            PlaceId = span.Place?.Id,
            NotBefore = span.NotBefore,
            Rhythms = RhythmSchedule.Always(member.Rhythm),
        };
        fee.SetSchedule(FeeSchedule.Only(type.Id));
        fee.FeeStart = fee.ComputedStart(member, terms);
        fee.Raise(new FeeChanged(fee.MemberId, type.Id, null, fee.State));
        return fee;
    }

    public (DateOnly From, Guid TypeId)? PlannedChange(DateOnly today) => Schedule.ChangeAfter(today);

    /// <summary>A type of another interval or fee year cannot begin in the middle of a cycle.</summary>
    public bool MustWaitFor(FeeType type) => FeeTypeId is not null && !HasCalendarOf(type);

    public bool HasCalendarOf(FeeType type) => Interval == type.Interval && YearStarts == type.Options.YearStarts;

    /// <summary>What the dates and the settings make of the start; null without a join date or a type.</summary>
    public DateOnly? ComputedStart(BilledMember member, BillingTerms terms)
    {
        if (member.JoinDate is not { } joined || Schedule.IsEmpty)
        {
            return null;
        }

        var begins = Dates.Later(joined, Since);
        var firstType = terms.Types[Schedule.TypeOn(Dates.Later(begins, terms.BillingStart))];
        return Dates.Later(terms.FeeStartFor(begins, firstType, isJoining: begins == joined), NotBefore);
    }

    public void MoveStart(DateOnly? start, bool isManual)
    {
        FeeStartIsManual = isManual;
        if (start != FeeStart && IsMain)
        {
            Raise(new FeeStartChanged(MemberId, FeeStart, start));
        }

        FeeStart = start;
    }

    /// <param name="type">Null stops the billing; the cycles stay.</param>
    /// <param name="lastCycleEnd">Null if it has no cycles.</param>
    public Result<Unit> ChangeType(FeeType? type, DateOnly? lastCycleEnd, BilledMember member, BillingTerms terms)
    {
        if (type is { Archived: true })
        {
            return FeeTypeErrors.Archived(type);
        }

        var changesCalendar = type is not null && !HasCalendarOf(type);
        var isRunning = FeeTypeId is not null || (lastCycleEnd is { } end && end >= terms.Today);
        if (changesCalendar && isRunning)
        {
            return type!.Interval == Interval ? FeeErrors.OtherFeeYear(type) : FeeErrors.OtherInterval(type);
        }

        // With no cycle to show for them, the deleted starts and a computed start belong to the old calendar.
        if (changesCalendar && lastCycleEnd is null)
        {
            DeletedStarts = [];
            FeeStart = FeeStartIsManual ? FeeStart : null;
        }

        if (changesCalendar)
        {
            Rhythms = RhythmSchedule.Always(member.Rhythm);
        }

        SetSchedule(type is null || Schedule.IsEmpty ? FeeSchedule.Only(type?.Id) : Schedule.Replacing(terms.Today, type.Id));
        FeeStart ??= ComputedStart(member, terms);
        TypeSince = lastCycleEnd is null ? null : terms.Today;
        ExtendedUntil = null;
        Raise(new FeeTypeChanged(MemberId, Id, FeeTypeId, type?.Id));
        return Result.Done;
    }

    /// <summary>As if it had had this type from the beginning. Its cycles keep theirs until they are repriced.</summary>
    public void StartOverAs(FeeType type)
    {
        SetSchedule(FeeSchedule.Only(type.Id));
        Raise(new FeeTypeChanged(MemberId, Id, FeeTypeId, type.Id));
    }

    public void PlanChange(FeeType type, DateOnly from, DateOnly today)
    {
        SetSchedule(Schedule.WithoutChangesAfter(today).Switching(from, type.Id));
        Raise(new FeeTypeChanged(MemberId, Id, FeeTypeId, type.Id, from));
    }

    public void CancelPlannedChange(DateOnly today)
    {
        if (PlannedChange(today) is not { } planned)
        {
            return;
        }

        SetSchedule(Schedule.WithoutChangesAfter(today));
        Raise(new FeeTypeChanged(MemberId, Id, planned.TypeId, FeeTypeId, planned.From));
    }

    /// <summary>The member has outgrown their type.</summary>
    public void PassToSuccessor(DateOnly from, Guid successorId)
    {
        var outgrown = Schedule.TypeOn(from);
        SetSchedule(Schedule.Switching(from, successorId));
        Raise(new FeeTypeChanged(MemberId, Id, outgrown, successorId, from));
    }

    /// <summary>The birth date that had made them outgrow their type on that day was wrong.</summary>
    public void ReturnFromSuccessor(DateOnly from)
    {
        var successorId = Schedule.TypeOn(from);
        SetSchedule(Schedule.WithoutChangeOn(from));
        Raise(new FeeTypeChanged(MemberId, Id, successorId, Schedule.TypeOn(from), from));
    }

    public void MoveSpan(DateOnly? since, DateOnly? until) => Change(() => (Since, Until) = (since, until));

    public void SetOwnAmount(OwnAmount? amount) => Change(() => OwnAmount = amount);

    public void Extend(DateOnly? until) => Change(() => ExtendedUntil = until);

    public void FollowPlace(GroupPlace place)
    {
        PlaceId = place.Id;
        MoveSpan(place.Since, place.Until);
    }

    /// <summary>Stands for the same fee of a merged member too, and so covers the days of both.</summary>
    public void Absorb(Fee other)
    {
        DeletedStarts = [.. DeletedStarts.Union(other.DeletedStarts)];
        PaidBeforeMove = new[] { PaidBeforeMove, other.PaidBeforeMove }.MaxBy(paid => paid?.Until);
        NotBefore = NotBefore is { } own && other.NotBefore is { } theirs ? Dates.Earlier(own, theirs) : null;
        if (!IsMain)
        {
            var span = new FeeSpan(Since, Until).Union(new(other.Since, other.Until));
            MoveSpan(span.Since, span.Until);
        }
    }

    public void SetPaidBeforeMove(PaidBeforeMove? paid) => Change(() => PaidBeforeMove = paid);

    public void StopFollowingGroup() => PlaceId = null;

    /// <summary>A further fee that should never have been. It stays, without a type, only for the sake of its touched cycles.</summary>
    public void Withdraw()
    {
        Raise(new FeeChanged(MemberId, FeeTypeId, State, null));
        SetSchedule(FeeSchedule.Only(null));
        StopFollowingGroup();
    }

    /// <param name="from">Null means for all its time.</param>
    public void PayInRhythm(Interval? rhythm, DateOnly? from) =>
        Rhythms = from is { } day ? (Rhythms ?? new([])).Switching(day, rhythm) : RhythmSchedule.Always(rhythm);

    public void AwaitAdmission(DateOnly? from) => AdmissionFrom = from;

    public void Tell(IDomainEvent domainEvent) => Raise(domainEvent);

    public void MarkDeleted(Period period) => DeletedStarts = [.. DeletedStarts, period.Start];

    public void ForgetDeleted(Period period) => DeletedStarts = [.. DeletedStarts.Where(start => start != period.Start)];

    public void ForgetAllDeleted() => DeletedStarts = [];

    public void RecordBilling(BillingProgress progress, BillingTerms terms)
    {
        var type = Schedule.IsEmpty ? null : terms.Types[Schedule.TypeOn(terms.Today)];
        FeeTypeId = type?.Id;
        Interval = type?.Interval ?? Interval;
        YearStarts = type?.Options.YearStarts ?? YearStarts;
        Rhythm = Rhythms?.On(terms.Today);
        BilledUntil = progress.BilledUntil;
        NextDue = progress.NextDue;
        ReviewOn = progress.ReviewOn;
        ExpiresOn = progress.ExpiresOn;
        BillingFailure = null;
    }

    private void Change(Action change)
    {
        var before = State;
        change();
        if (State != before)
        {
            Raise(new FeeChanged(MemberId, FeeTypeId, before, State));
        }
    }

    private void SetSchedule(FeeSchedule schedule)
    {
        ScheduleDates = schedule.Dates;
        ScheduleTypeIds = schedule.TypeIds;
    }
}
