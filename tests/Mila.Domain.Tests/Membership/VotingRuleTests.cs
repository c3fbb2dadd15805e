using Mila.Membership.Meetings.Domain;

namespace Mila.Domain.Tests.Membership;

public sealed class VotingRuleTests
{
    [Theory]
    [InlineData("2008-03-14", "2026-03-14", true)]
    [InlineData("2008-03-15", "2026-03-14", false)]
    [InlineData("2008-02-29", "2026-02-28", false)]
    [InlineData("2008-02-29", "2026-03-01", true)]
    [InlineData("2010-02-28", "2028-02-29", true)]
    [InlineData("2010-03-01", "2028-02-29", false)]
    public void The_age_is_reached_on_the_birthday(string born, string day, bool mayVote)
    {
        var facts = new VoterFacts { IsMember = true, BirthDayNumber = DateOnly.ParseExact(born, "O").DayNumber };

        Assert.Equal(mayVote, new VotingRule(18, false).JudgeOn(DateOnly.ParseExact(day, "O")).Compile()(facts).Right.MayVote());
    }

    [Theory]
    [InlineData(18, false, false, null, "Undecided")]
    [InlineData(null, false, false, null, "Entitled")]
    [InlineData(null, false, true, null, "Entitled")]
    [InlineData(18, true, true, null, "InArrears")]
    [InlineData(18, true, true, true, "Granted")]
    [InlineData(null, false, false, false, "Denied")]
    public void A_missing_birth_date_matters_only_where_it_would_decide(int? age, bool noArrears, bool owes, bool? decided, string right)
    {
        var facts = new VoterFacts { IsMember = true, IsInArrears = owes, MayVote = decided };

        Assert.Equal(right, new VotingRule(age, noArrears).JudgeOn(new(2026, 3, 14)).Compile()(facts).Right.ToString());
    }

    [Fact]
    public void No_decision_gives_a_vote_to_someone_who_is_no_member() => Assert.Equal(
        VotingRight.NotAMember, new VotingRule(null, false).JudgeOn(new(2026, 3, 14)).Compile()(new() { MayVote = true }).Right);
}
