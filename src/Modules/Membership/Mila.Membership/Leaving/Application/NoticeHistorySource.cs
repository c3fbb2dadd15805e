using Mila.Membership.Leaving.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.History;

namespace Mila.Membership.Leaving.Application;

internal sealed class NoticeHistorySource(Definitions definitions) : IHistorySource
{
    public async ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation)
    {
        if (domainEvent is not NoticeChanged notice)
        {
            return null;
        }

        var what = notice.Step switch
        {
            NoticeStep.Given => Phrase.Of("Notice given"),
            NoticeStep.Confirmed => Phrase.Of("Notice confirmed"),
            _ => Phrase.Of("Notice withdrawn"),
        };
        var group = (await definitions.GroupsAsync(cancellation)).FirstOrDefault(group => group.Id == notice.GroupId);
        return new(
            MemberTopics.Members,
            notice.MemberId,
            what,
            new(Phrase.Of("Group"), null, group?.Name),
            new(Phrase.Of("Received on"), null, notice.ReceivedOn),
            new(Phrase.Of("Last day"), null, notice.LastDay),
            new(Phrase.Of("Reason"), null, notice.Reason.Label()));
    }
}
