using Mila.Membership.Statistics.Domain;
using Mila.SharedKernel.History;

namespace Mila.Membership.Statistics.Application;

internal sealed class FederationHistorySource : IHistorySource
{
    public ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) => new(
        domainEvent is FederationChanged change
            ? new HistoryEntry(
                MemberTopics.Members,
                null,
                Phrase.Of("Federation of the group “{0}” changed", change.GroupName),
                new Change(Phrase.Of("Federation"), change.Before, change.After))
            : null);
}
