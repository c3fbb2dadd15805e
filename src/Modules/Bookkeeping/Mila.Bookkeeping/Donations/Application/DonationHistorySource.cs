using Mila.Bookkeeping.Donations.Domain;
using Mila.Bookkeeping.Entries.Application;
using Mila.SharedKernel.History;

namespace Mila.Bookkeeping.Donations.Application;

internal sealed class DonationHistorySource : IHistorySource
{
    public ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) => new(domainEvent switch
    {
        ReceiptIssued { ByMail: true } issued =>
            Line(issued.DonorId, Phrase.Of("Donation receipt {0} for {1:C} sent by e-mail", issued.Number, issued.Sum)),
        ReceiptIssued issued => Line(issued.DonorId, Phrase.Of("Donation receipt {0} for {1:C} made to print", issued.Number, issued.Sum)),
        ReceiptCancelled cancelled => Line(cancelled.DonorId, Phrase.Of("Donation receipt {0} cancelled", cancelled.Number)),
        WaiverMarked { IsWaiver: true } marked =>
            Line(marked.EntryId, Phrase.Of("Donation in entry no. {0} marked as a waiver of expenses", $"{marked.EntryNumber}")),
        WaiverMarked marked =>
            Line(marked.EntryId, Phrase.Of("Donation in entry no. {0} is no longer a waiver of expenses", $"{marked.EntryNumber}")),
        _ => null,
    });

    private static HistoryEntry Line(Guid subjectId, Phrase what) => new(BookHistorySource.Topic, subjectId, what);
}
