namespace Mila.Payments.Domain;

internal enum RunStep
{
    Created,
    Collected,
    Cancelled,
    Reopened,
}

internal sealed record DebitRunChanged(Guid RunId, string Name, RunStep Step, int Count, decimal Sum) : IDomainEvent;

/// <summary>One file for the bank. It is open while any of its debits is pending.</summary>
internal sealed class DebitRun
{
    public const int MaxNameLength = 70;

    public Guid Id { get; init; } = Ids.Next();

    public required string Name { get; init; }

    public DateOnly CollectOn { get; init; }

    public DateTimeOffset CreatedAt { get; init; }

    public DateOnly? NotifiedOn { get; private set; }

    /// <summary>Names both the file and its one batch. It owes nothing to the run's name, which could hold any character.</summary>
    public string MessageId => MessageIdOf(Id);

    public DateOnly UploadFrom => CollectOn.AddDays(-TargetCalendar.NoticeDays);

    public static string MessageIdOf(Guid runId) => $"MILA-{runId.ToString("N")[^20..].ToUpperInvariant()}";

    public void MarkNotified(DateOnly today) => NotifiedOn = today;
}

/// <summary>Kept apart from the run, so that it can be downloaded again byte for byte.</summary>
internal sealed record DebitFile(Guid RunId, byte[] Content);
