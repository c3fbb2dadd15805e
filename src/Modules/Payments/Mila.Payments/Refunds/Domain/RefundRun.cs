using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Refunds.Domain;

internal sealed record RefundRunChanged(DateOnly ExecuteOn, bool IsCancelled, int Count, decimal Sum) : IDomainEvent;

/// <summary>One file of transfers that pay credit back. Like a debit run it does not hold its refunds, and is handed them.</summary>
internal sealed class RefundRun : Aggregate
{
    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such refund file."));

    public Guid Id { get; private init; } = Ids.Next();

    public DateOnly ExecuteOn { get; init; }

    public DateTimeOffset CreatedAt { get; init; }

    /// <summary>Unlike a debit run's, it does not begin with "MILA", so no statement line is taken for the other kind.</summary>
    public string MessageId => $"REFUND-{Id.ToString("N")[^20..].ToUpperInvariant()}";

    public static Error? FaultOf(DateOnly executeOn, DateOnly today) => executeOn < today
        ? Error.Invalid("execute_on", "too_early", Phrase.Of("{0:d} lies in the past.", executeOn))
        : TargetCalendar.FaultOfSettlement(executeOn, today, "execute_on");

    /// <returns>A refund for each credit, in their order.</returns>
    public List<Refund> Order(IEnumerable<(PayerCredit Credit, RefundAccount Account)> credits)
    {
        var refunds = credits.Select((each, index) => Refund.Order(Id, $"{MessageId}-{index + 1:0000000}", each.Credit, each.Account))
            .ToList();
        Tell(refunds, isCancelled: false);
        return refunds;
    }

    /// <returns>Those of its refunds that were still ordered.</returns>
    public Result<List<Refund>> Cancel(IEnumerable<Refund> refunds)
    {
        var ordered = refunds.Where(refund => refund.RunId == Id && refund.Status == RefundStatus.Ordered).ToList();
        if (ordered.Count == 0)
        {
            return Error.Conflict("refunds_cancelled", Phrase.Of("These refunds have been cancelled or taken back already."));
        }

        ordered.ForEach(refund => refund.Cancel());
        Tell(ordered, isCancelled: true);
        return ordered;
    }

    private void Tell(List<Refund> refunds, bool isCancelled) =>
        Raise(new RefundRunChanged(ExecuteOn, isCancelled, refunds.Count, refunds.Sum(refund => refund.Amount)));
}

/// <summary>Kept apart from the run, so that it can be downloaded again byte for byte.</summary>
internal sealed record RefundFile(Guid RunId, byte[] Content);
