namespace Mila.Membership.Meetings.Domain;

internal sealed record MeetingCounts(int Members, int Entitled, int Undecided, int Present, int PresentEntitled, int PresentUndecided)
{
    public static MeetingCounts Of(IReadOnlyList<VoterTally> tallies)
    {
        return new(
            Sum(each => each.Right != VotingRight.NotAMember),
            Sum(each => each.Right.MayVote()),
            Sum(each => each.Right == VotingRight.Undecided),
            Sum(each => each.IsPresent),
            Sum(each => each.IsPresent && each.Right.MayVote()),
            Sum(each => each.IsPresent && each.Right == VotingRight.Undecided));

        int Sum(Func<VoterTally, bool> match) => tallies.Where(match).Sum(each => each.Count);
    }
}

internal sealed record VoterTally(VotingRight Right, bool IsPresent, int Count);
