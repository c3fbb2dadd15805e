using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;
using Mila.SharedKernel.History;

namespace Mila.Payments.DebitRuns.Application;

internal sealed class DebitHistorySource : IHistorySource
{
    public ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) => new(domainEvent switch
    {
        DebitRunChanged run => Describe(run),
        DebitChanged debit => Describe(debit),
        _ => null,
    });

    private static HistoryEntry Describe(DebitRunChanged run)
    {
        var step = run.Step switch
        {
            RunStep.Created => Phrase.Of("was created"),
            RunStep.Announced => Phrase.Of("was announced"),
            RunStep.Collected => Phrase.Of("was booked"),
            RunStep.Cancelled => Phrase.Of("was cancelled"),
            _ => Phrase.Of("was reopened"),
        };
        return new(FeeTopics.Payments, null, Phrase.Of("Debit run “{0}” {1}: {2:C}, debits: {3:N0}", run.Name, step, run.Sum, run.Count));
    }

    // The ledger's entry for the payment says that a debit was collected.
    private static HistoryEntry? Describe(DebitChanged debit)
    {
        var what = debit.Step switch
        {
            DebitStep.Ordered => Phrase.Of("Debit of {0:C} put into a run", debit.Amount),
            DebitStep.Cancelled => Phrase.Of("Debit of {0:C} cancelled", debit.Amount),
            DebitStep.Reopened => Phrase.Of("Booking of a debit of {0:C} undone", debit.Amount),
            DebitStep.Returned => Phrase.Of("Debit of {0:C} returned", debit.Amount),
            DebitStep.ReturnUndone => Phrase.Of("Return of a debit of {0:C} undone", debit.Amount),
            DebitStep.TakenBack => Phrase.Of("{0:C} of a debit taken back", debit.Amount),
            DebitStep.BookedAgain => Phrase.Of("Debit of {0:C} booked again", debit.Amount),
            _ => null,
        };
        if (what is null)
        {
            return null;
        }

        var reason = debit.ReturnCode is { } code ? ReturnReason.Explain(code) : null;
        return new(FeeTopics.Payments, debit.PayerId, what, new Change(Phrase.Of("Reason"), null, reason));
    }
}
