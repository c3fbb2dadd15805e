using Mila.Payments.Refunds.Domain;
using Mila.SharedKernel.History;

namespace Mila.Payments.Refunds.Application;

internal sealed class RefundHistorySource : IHistorySource
{
    public ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) => new(domainEvent switch
    {
        RefundRunChanged run => new HistoryEntry(FeeTopics.Payments, null, run.IsCancelled
            ? Phrase.Of("Refund file for {0:d} cancelled: {1:C}, transfers: {2:N0}", run.ExecuteOn, run.Sum, run.Count)
            : Phrase.Of("Refund file for {0:d} made: {1:C}, transfers: {2:N0}", run.ExecuteOn, run.Sum, run.Count)),
        RefundChanged refund => Describe(refund),
        _ => null,
    });

    private static HistoryEntry Describe(RefundChanged refund) => refund.Status switch
    {
        RefundStatus.Ordered => new(
            FeeTopics.Payments,
            refund.PayerId,
            Phrase.Of("Refund of {0:C} put into a file", refund.Amount),
            new Change(Phrase.Verbatim("IBAN"), null, refund.Iban)),
        RefundStatus.Cancelled => new(FeeTopics.Payments, refund.PayerId, Phrase.Of("Refund of {0:C} cancelled", refund.Amount)),
        _ => new(FeeTopics.Payments, refund.PayerId, Phrase.Of("Refund of {0:C} taken back", refund.Amount)),
    };
}
