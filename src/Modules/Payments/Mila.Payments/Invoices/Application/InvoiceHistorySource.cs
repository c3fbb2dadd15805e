using Mila.Payments.Invoices.Domain;
using Mila.SharedKernel.History;

namespace Mila.Payments.Invoices.Application;

internal sealed class InvoiceHistorySource : IHistorySource
{
    public ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) => new(domainEvent switch
    {
        InvoiceIssued issued => Describe(issued),
        InvoiceCancelled cancelled => Describe(cancelled),
        _ => null,
    });

    private static HistoryEntry Describe(InvoiceIssued issued)
    {
        var title = Phrase.Of("Invoice {0}", issued.Number);
        var what = issued.ByMail
            ? Phrase.Of("{0} for {1:C} sent by e-mail", title, issued.Sum)
            : Phrase.Of("{0} for {1:C} made as a letter", title, issued.Sum);
        return new(FeeTopics.Payments, issued.PayerId, what);
    }

    private static HistoryEntry Describe(InvoiceCancelled cancelled) => new(
        FeeTopics.Payments,
        cancelled.PayerId,
        Phrase.Of("Invoice {0} cancelled by credit note {1}", cancelled.Number, cancelled.CreditNoteNumber));
}
