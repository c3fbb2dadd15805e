using MediatR;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Mandates.Domain;

namespace Mila.Payments.DebitRuns.Domain;

internal enum RunStep
{
    Created,
    Announced,
    Collected,
    Cancelled,
    Reopened,
}

internal sealed record DebitRunChanged(Guid RunId, string Name, RunStep Step, int Count, decimal Sum) : IDomainEvent;

/// <summary>
/// One file for the bank. It is open while any of its debits is pending. It does not hold them, since a return concerns one of
/// thousands: a step of the whole run is handed them.
/// </summary>
internal sealed class DebitRun : Aggregate
{
    public const int MaxNameLength = 70;

    private static readonly Error Settled =
        Error.Conflict("run_settled", Phrase.Of("This debit run has been booked or cancelled meanwhile."));

    public Guid Id { get; private init; } = Ids.Next();

    public required string Name { get; init; }

    public DateOnly CollectOn { get; init; }

    public DateTimeOffset CreatedAt { get; init; }

    /// <summary>The club as the file names it.</summary>
    public string? CreditorName { get; init; }

    public string? CreditorId { get; init; }

    public DateOnly? NotifiedOn { get; private set; }

    /// <summary>Names both the file and its one batch. It owes nothing to the run's name, which could hold any character.</summary>
    public string MessageId => MessageIdOf(Id);

    public DateOnly UploadFrom => CollectOn.AddDays(-TargetCalendar.NoticeDays);

    public static string MessageIdOf(Guid runId) => $"MILA-{runId.ToString("N")[^20..].ToUpperInvariant()}";

    /// <returns>A debit for each claim, in their order.</returns>
    public List<Debit> Order(IEnumerable<(Claim Claim, Mandate Mandate)> claims)
    {
        var debits = claims
            .Select((each, index) => Debit.Order(Id, $"{MessageId}-E{index + 1:0000000}", each.Claim, each.Mandate))
            .ToList();
        Tell(RunStep.Created, debits);
        return debits;
    }

    /// <summary>The payers of its pending debits are being told.</summary>
    public Result<Unit> Announce(IEnumerable<Debit> debits, DateOnly today)
    {
        var pending = OwnAmong(debits, DebitStatus.Pending);
        if (pending.Count == 0)
        {
            return Settled;
        }

        NotifiedOn = today;
        Tell(RunStep.Announced, pending);
        return Result.Done;
    }

    /// <returns>Those of its debits that were pending.</returns>
    public Result<List<Debit>> Collect(IEnumerable<Debit> debits)
    {
        var pending = OwnAmong(debits, DebitStatus.Pending);
        if (pending.Count == 0)
        {
            return Settled;
        }

        pending.ForEach(debit => debit.Collect(CollectOn).ThrowIfFailed());
        Tell(RunStep.Collected, pending);
        return pending;
    }

    /// <returns>Those of its debits that were pending.</returns>
    public Result<List<Debit>> Cancel(IEnumerable<Debit> debits)
    {
        var pending = OwnAmong(debits, DebitStatus.Pending);
        if (pending.Count == 0)
        {
            return Settled;
        }

        pending.ForEach(debit => debit.Cancel().ThrowIfFailed());
        Tell(RunStep.Cancelled, pending);
        return pending;
    }

    /// <returns>The payments of those of its debits that were collected.</returns>
    public Result<List<CollectedClaim>> Reopen(IEnumerable<Debit> debits)
    {
        var collected = OwnAmong(debits, DebitStatus.Collected);
        if (collected.Count == 0)
        {
            return Settled;
        }

        var payments = collected.ConvertAll(debit => debit.Reopen().Value);
        Tell(RunStep.Reopened, collected);
        return payments;
    }

    private List<Debit> OwnAmong(IEnumerable<Debit> debits, DebitStatus status) =>
        [.. debits.Where(debit => debit.RunId == Id && debit.Status == status)];

    private void Tell(RunStep step, List<Debit> debits) =>
        Raise(new DebitRunChanged(Id, Name, step, debits.Count, debits.Sum(debit => debit.Amount)));
}

/// <summary>Kept apart from the run, so that it can be downloaded again byte for byte.</summary>
internal sealed record DebitFile(Guid RunId, byte[] Content);
