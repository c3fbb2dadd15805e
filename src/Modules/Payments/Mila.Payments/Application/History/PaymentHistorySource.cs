using Mila.Payments.Application.Statements;
using Mila.Payments.Domain;
using Mila.SharedKernel.History;

namespace Mila.Payments.Application.History;

internal sealed class PaymentHistorySource : IHistorySource
{
    public ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) => new(domainEvent switch
    {
        MandateRevoked mandate => new HistoryEntry(FeeTopics.Payments, mandate.MemberId, Phrase.Of("Mandate revoked")),
        MandateUnblocked mandate => new(FeeTopics.Payments, mandate.MemberId, Phrase.Of("Mandate unblocked")),
        MandateChanged mandate => new(
            FeeTopics.Payments,
            mandate.MemberId,
            Phrase.Of("Mandate changed"),
            new Change(Phrase.Of("Mandate"), mandate.Before, mandate.After)),
        DebitRunChanged run => new(
            FeeTopics.Payments,
            null,
            Phrase.Of("Debit run “{0}” {1}: {2:C}, debits: {3:N0}", run.Name, WordFor(run.Step), run.Sum, run.Count)),
        StatementImported { Report: var report } => new(
            FeeTopics.Payments, null, Phrase.Of("Statement imported: {0:C} in, {1:C} out", report.Credits, report.Debits)),
        _ => null,
    });

    private static Phrase WordFor(RunStep step) => step switch
    {
        RunStep.Created => Phrase.Of("was created"),
        RunStep.Collected => Phrase.Of("was booked"),
        RunStep.Cancelled => Phrase.Of("was cancelled"),
        _ => Phrase.Of("was reopened"),
    };
}
