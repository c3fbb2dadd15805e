using Mila.Membership.Register.Domain;

namespace Mila.Membership.Meetings.Domain;

internal sealed record PresenceChanged(Guid MemberId, MeetingPlan Meeting, bool IsPresent) : IDomainEvent;

internal sealed record VoteDecided(Guid MemberId, MeetingPlan Meeting, VoteDecision Before, VoteDecision After) : IDomainEvent;

/// <param name="MayVote">Null leaves it to the rule.</param>
internal sealed record VoteDecision(bool? MayVote, string? Reason)
{
    public const int MaxReasonLength = 200;

    public Phrase Words => MayVote switch
    {
        true => Phrase.Of("May vote"),
        false => Phrase.Of("No vote"),
        _ => Phrase.Of("By the rule"),
    };
}

/// <summary>What a meeting holds on one member. While it is open, only those who were checked in or decided on have one.</summary>
internal sealed class Participant : Aggregate, IRowOfMember
{
    public required Guid MeetingId { get; init; }

    public required Guid MemberId { get; init; }

    public DateTimeOffset? CheckedInAt { get; private set; }

    public bool? MayVote { get; private set; }

    public string? Reason { get; private set; }

    /// <summary>As it stood when the meeting was closed.</summary>
    public VotingRight? FinalRight { get; set; }

    public VoteDecision Decision => new(MayVote, Reason);

    /// <summary>A second tap, or a second phone, changes nothing.</summary>
    public void SetPresence(Meeting meeting, bool isPresent, DateTimeOffset now)
    {
        meeting.CheckOpen().ThrowIfFailed();
        if (isPresent == CheckedInAt.HasValue)
        {
            return;
        }

        CheckedInAt = isPresent ? now : null;
        Raise(new PresenceChanged(MemberId, meeting.Plan, isPresent));
    }

    public void Decide(Meeting meeting, bool? mayVote, string? reason)
    {
        meeting.CheckOpen().ThrowIfFailed();
        var before = Decision;
        MayVote = mayVote;
        Reason = mayVote is null ? null : TypedText.Line(reason);
        if (Decision != before)
        {
            Raise(new VoteDecided(MemberId, meeting.Plan, before, Decision));
        }
    }
}
