using Mila.Membership.Register.Domain;

namespace Mila.Membership.Leaving.Domain;

/// <summary>Stored by its name.</summary>
internal enum LeavingReason
{
    NotGiven,
    Moved,
    Time,
    Interest,
    Cost,
    AgeOrHealth,
    OtherClub,
    Dissatisfied,
    Other,
    Expelled,

    /// <summary>Only in the statistics: a death needs no notice.</summary>
    Death,
}

internal enum NoticeStep
{
    Given,
    Confirmed,
    Withdrawn,
}

internal sealed record NoticeChanged(
    Guid MemberId, Guid? GroupId, NoticeStep Step, DateOnly ReceivedOn, DateOnly LastDay, LeavingReason Reason) : IDomainEvent;

/// <summary>That a member leaves the club or one group. Until the staff confirm it, it ends nothing.</summary>
internal sealed class Notice : Aggregate, IRowOfMember
{
    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such notice."));

    public Guid Id { get; private init; } = Ids.Next();

    public required Guid MemberId { get; init; }

    /// <summary>Null for the club.</summary>
    public required Guid? GroupId { get; init; }

    public DateOnly ReceivedOn { get; private set; }

    /// <summary>Once confirmed, it follows the exit date or the place's last day.</summary>
    public DateOnly LastDay { get; private set; }

    public LeavingReason Reason { get; private set; }

    public DateOnly? ConfirmedOn { get; private set; }

    /// <summary>What the last day returns to if the notice is withdrawn.</summary>
    public DateOnly? EarlierLastDay { get; private set; }

    /// <summary>Of whoever gave or entered it, for the confirmation.</summary>
    public string Language { get; private init; } = Languages.Current.Name;

    public bool IsWaiting => ConfirmedOn is null;

    /// <summary>Whether it is the notice by which a membership or place with this last day ends.</summary>
    public bool Ends(DateOnly? lastDay) => !IsWaiting && LastDay == lastDay;

    public void Give(DateOnly today, DateOnly lastDay, LeavingReason reason)
    {
        ReceivedOn = today;
        LastDay = lastDay;
        Reason = reason;
        Tell(NoticeStep.Given);
    }

    public void Confirm(DateOnly receivedOn, DateOnly lastDay, LeavingReason reason, DateOnly? earlierLastDay, DateOnly today)
    {
        ReceivedOn = receivedOn;
        LastDay = lastDay;
        Reason = reason;
        EarlierLastDay = earlierLastDay;
        ConfirmedOn = today;
        Tell(NoticeStep.Confirmed);
    }

    public void MoveLastDay(DateOnly lastDay) => LastDay = lastDay;

    /// <summary>The caller removes it.</summary>
    public void Withdraw() => Tell(NoticeStep.Withdrawn);

    private void Tell(NoticeStep step) => Raise(new NoticeChanged(MemberId, GroupId, step, ReceivedOn, LastDay, Reason));
}
