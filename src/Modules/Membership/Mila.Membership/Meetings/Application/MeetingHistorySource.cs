using Mila.Membership.Meetings.Domain;
using Mila.SharedKernel.History;

namespace Mila.Membership.Meetings.Application;

internal sealed class MeetingHistorySource : IHistorySource
{
    public ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) => new(domainEvent switch
    {
        MeetingChanged { Before: null } planned => Describe(Phrase.Of("Meeting planned"), planned),
        MeetingChanged { After: null } deleted => Describe(Phrase.Of("Meeting deleted"), deleted),
        MeetingChanged changed => Describe(Phrase.Of("Meeting changed"), changed),
        MeetingClosed closed => Describe(Phrase.Of("Meeting closed"), closed.Plan, null, closed.Counts),
        MeetingReopened reopened => Describe(Phrase.Of("Meeting reopened"), reopened.Plan, reopened.Counts, null),
        PresenceChanged presence => new(
            MemberTopics.Members,
            presence.MemberId,
            presence.IsPresent ? Phrase.Of("Checked in at a meeting") : Phrase.Of("Check-in taken back"),
            Naming(presence.Meeting)),
        VoteDecided vote => new(
            MemberTopics.Members,
            vote.MemberId,
            Phrase.Of("Right to vote decided"),
            Naming(vote.Meeting),
            new(Phrase.Of("Right to vote"), vote.Before.Words, vote.After.Words),
            new(Phrase.Of("Reason"), vote.Before.Reason, vote.After.Reason)),
        _ => null,
    });

    private static Change Naming(MeetingPlan plan) => new(Phrase.Of("Meeting"), null, new Phrase("{0}, {1:d}", [plan.Title, plan.Day]));

    private static HistoryEntry Describe(Phrase what, MeetingChanged change) => new(
        MemberTopics.Members,
        null,
        what,
        new(Phrase.Of("Meeting"), change.Before?.Title, change.After?.Title),
        new(Phrase.Of("When and where"), change.Before?.WhenAndWhere, change.After?.WhenAndWhere),
        new(Phrase.Of("Right to vote"), change.Before?.Rule.Words, change.After?.Rule.Words));

    private static HistoryEntry Describe(Phrase what, MeetingPlan plan, MeetingCounts? before, MeetingCounts? after) => new(
        MemberTopics.Members,
        null,
        what,
        Naming(plan),
        new(Phrase.Of("Entitled to vote"), before?.Entitled, after?.Entitled),
        new(Phrase.Of("Present"), before?.Present, after?.Present),
        new(Phrase.Of("Present and entitled"), before?.PresentEntitled, after?.PresentEntitled));
}
