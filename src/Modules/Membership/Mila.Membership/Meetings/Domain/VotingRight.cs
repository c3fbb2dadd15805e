namespace Mila.Membership.Meetings.Domain;

/// <summary>Whether a member may vote at a meeting, and why.</summary>
internal enum VotingRight
{
    Entitled,
    Granted,

    /// <summary>It hangs on a birth date that is not known.</summary>
    Undecided,
    TooYoung,
    InArrears,
    Denied,

    /// <summary>They were checked in, and their dates have been corrected since.</summary>
    NotAMember,
}

internal static class VotingRights
{
    public static bool MayVote(this VotingRight right) => right is VotingRight.Entitled or VotingRight.Granted;

    /// <summary>Without the reason, for wherever others may read along.</summary>
    public static (Phrase Label, Tone Tone) Badge(this VotingRight right) => right switch
    {
        VotingRight.Entitled or VotingRight.Granted => (Phrase.Of("May vote"), Tone.Success),
        VotingRight.Undecided => (Phrase.Of("Vote undecided"), Tone.Warning),
        _ => (Phrase.Of("No vote"), Tone.Neutral),
    };

    public static Phrase? Reason(this VotingRight right) => right switch
    {
        VotingRight.Granted or VotingRight.Denied => Phrase.Of("Decided by hand"),
        VotingRight.Undecided => Phrase.Of("The birth date is not known"),
        VotingRight.TooYoung => Phrase.Of("Too young"),
        VotingRight.InArrears => Phrase.Of("In arrears"),
        VotingRight.NotAMember => Phrase.Of("Not a member on that day"),
        _ => null,
    };
}
