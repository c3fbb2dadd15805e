using Mila.MembershipFees.Merging.Domain;
using Mila.SharedKernel.History;

namespace Mila.MembershipFees.Merging.Application;

internal sealed class MergeHistorySource : IHistorySource
{
    public ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) => new(domainEvent switch
    {
        DoubleRemoved removed => new HistoryEntry(
            FeeTopics.Payments,
            removed.MemberId,
            Phrase.Of("{0:C} was billed twice; {1:C} paid on it became credit", removed.State.Amount, removed.Paid),
            new(Phrase.Of("Text"), null, removed.Name),
            new(Phrase.Of("Notes"), null, removed.State.Notes)),
        _ => null,
    });
}
