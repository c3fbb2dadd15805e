using System.Linq.Expressions;

namespace Mila.Membership.Meetings.Domain;

/// <summary>What the statutes ask of a voter on the day of the meeting.</summary>
/// <param name="MinimumAge">Null lets members of any age vote.</param>
internal sealed record VotingRule(int? MinimumAge, bool ExcludesArrears)
{
    public const int HighestMinimumAge = 99;

    public Phrase Words => (MinimumAge, ExcludesArrears) switch
    {
        (null, false) => Phrase.Of("Every member may vote."),
        (null, true) => Phrase.Of("Members may vote unless they are in arrears."),
        (_, false) => Phrase.Of("Members may vote from the age of {0}.", MinimumAge),
        _ => Phrase.Of("Members may vote from the age of {0}, unless they are in arrears.", MinimumAge),
    };

    /// <summary>An expression, so that the database counts and pages a large club.</summary>
    public Expression<Func<VoterFacts, Voter>> JudgeOn(DateOnly day)
    {
        var asksAge = MinimumAge is not null;
        var asksArrears = ExcludesArrears;
        long latestBirth = day.AddYears(-(MinimumAge ?? 0)).DayNumber;
        return facts => new Voter
        {
            MemberId = facts.MemberId,
            IsPresent = facts.IsPresent,
            Right = !facts.IsMember ? VotingRight.NotAMember
                : facts.MayVote == true ? VotingRight.Granted
                : facts.MayVote == false ? VotingRight.Denied
                : asksAge && facts.BirthDayNumber > latestBirth ? VotingRight.TooYoung
                : asksArrears && facts.IsInArrears ? VotingRight.InArrears
                : asksAge && facts.BirthDayNumber == null ? VotingRight.Undecided
                : VotingRight.Entitled,
        };
    }
}

internal sealed record VoterFacts
{
    public Guid MemberId { get; init; }

    public bool IsMember { get; init; }

    /// <summary>As <see cref="DateOnly.DayNumber"/>.</summary>
    public long? BirthDayNumber { get; init; }

    public bool IsInArrears { get; init; }

    /// <summary>What the staff have decided; null leaves it to the rule.</summary>
    public bool? MayVote { get; init; }

    public bool IsPresent { get; init; }
}

internal sealed record Voter
{
    public Guid MemberId { get; init; }

    public VotingRight Right { get; init; }

    public bool IsPresent { get; init; }
}
