using Mila.Payments.DebitRuns.Domain;

namespace Mila.Payments.DebitRuns.Application;

/// <summary>A run's debits of one status.</summary>
internal sealed record DebitTotal(Guid RunId, DebitStatus Status, int Count, decimal Sum, decimal TakenBack, decimal Charges);

internal sealed record RunSummary(DebitRun Run, IReadOnlyList<DebitTotal> Totals)
{
    private static readonly DebitStatus[] MostTellingFirst =
        [DebitStatus.Pending, DebitStatus.Collected, DebitStatus.Returned, DebitStatus.TakenBack];

    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such debit run."));

    public DebitStatus Status => MostTellingFirst.FirstOrDefault(status => CountOf(status) > 0, DebitStatus.Cancelled);

    public decimal Sum => Totals.Sum(total => total.Sum);

    /// <summary>What its debits have paid and still pay.</summary>
    public decimal CollectedSum => Totals.Where(total => total.Status == DebitStatus.Collected).Sum(total => total.Sum - total.TakenBack);

    public decimal Charges => Totals.Sum(total => total.Charges);

    public int CountOf(DebitStatus status) => Totals.Where(total => total.Status == status).Sum(total => total.Count);
}
