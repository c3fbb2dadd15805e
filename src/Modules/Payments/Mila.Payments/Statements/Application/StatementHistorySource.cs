using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.History;

namespace Mila.Payments.Statements.Application;

internal sealed class StatementHistorySource : IHistorySource
{
    public ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) => new(domainEvent switch
    {
        StatementImported imported => Describe(imported.Report),
        BankLineChanged { IsReview: true, Step: not LineStep.Waits } line => Describe(line),
        _ => null,
    });

    private static HistoryEntry Describe(StatementReport report) =>
        new(FeeTopics.Payments, null, Phrase.Of("Statement imported: {0:C} in, {1:C} out", report.Credits, report.Debits));

    private static HistoryEntry Describe(BankLineChanged line)
    {
        var what = line.Step switch
        {
            LineStep.Booked => Phrase.Of("Bank entry of {0:d} ({1:C}) assigned by hand", line.BookedOn, line.Amount),
            LineStep.SetAside => Phrase.Of("Bank entry of {0:d} ({1:C}) set aside as no fee", line.BookedOn, line.Amount),
            LineStep.BroughtBack => Phrase.Of("Bank entry of {0:d} ({1:C}) brought back to be assigned", line.BookedOn, line.Amount),
            _ => Phrase.Of("Booking of the bank entry of {0:d} ({1:C}) undone", line.BookedOn, line.Amount),
        };
        return HistoryEntry.AboutEach(FeeTopics.Payments, line.MemberIds, what);
    }
}
