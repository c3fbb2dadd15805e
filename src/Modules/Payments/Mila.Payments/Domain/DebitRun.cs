namespace Mila.Payments.Domain;

internal sealed record DebitRunChanged(Guid RunId, string Name, string What, int Count, decimal Sum) : IDomainEvent;

/// <summary>One file for the bank. It is open while any of its debits is pending.</summary>
internal sealed class DebitRun
{
    public const int MaxNameLength = 70;

    public Guid Id { get; init; } = Ids.Next();

    public required string Name { get; init; }

    public DateOnly CollectOn { get; init; }

    public DateTimeOffset CreatedAt { get; init; }

    public DateOnly? NotifiedOn { get; set; }

    /// <summary>Names both the file and its one batch. It owes nothing to the run's name, which could hold any character.</summary>
    public string MessageId => MessageIdOf(Id);

    public DateOnly UploadFrom => CollectOn.AddDays(-TargetCalendar.NoticeDays);

    public static string MessageIdOf(Guid runId) => $"MILA-{runId.ToString("N")[^20..].ToUpperInvariant()}";
}

/// <summary>Kept apart from the run, so that it can be downloaded again byte for byte.</summary>
internal sealed record DebitFile(Guid RunId, byte[] Content);

internal enum DebitStatus
{
    Pending,
    Collected,
    Returned,
    Cancelled,
}

/// <summary>One member's open cycles in one run.</summary>
internal sealed class Debit
{
    public Guid Id { get; init; }

    public Guid RunId { get; init; }

    public Guid MemberId { get; init; }

    public Guid MandateId { get; init; }

    public required string MandateReference { get; init; }

    /// <summary>What the bank quotes when it credits or returns this debit.</summary>
    public required string EndToEndId { get; init; }

    public decimal Amount { get; init; }

    public required Guid[] CycleIds { get; init; }

    public DebitStatus Status { get; private set; }

    /// <summary>Of its payment in the fees, while it is collected.</summary>
    public Guid? ReceiptId { get; private set; }

    public DateOnly? BookedOn { get; private set; }

    public string? ReturnCode { get; private set; }

    /// <summary>What the banks took for the return. It is the club's cost, and no part of the fee.</summary>
    public decimal Charge { get; private set; }

    public IEnumerable<(Guid MemberId, Guid CycleId)> Cycles => CycleIds.Select(cycleId => (MemberId, cycleId));

    public IncomingMoney Collect(DateOnly on)
    {
        (Status, ReceiptId, BookedOn, ReturnCode, Charge) = (DebitStatus.Collected, Ids.Next(), on, null, 0);
        return new(ReceiptId.Value, MemberId, Amount, on, PaymentMethod.DirectDebit, CycleIds);
    }

    public void Return(string code, decimal charge) => (Status, ReturnCode, Charge) = (DebitStatus.Returned, code, charge);

    public void Reopen() => (Status, ReceiptId, BookedOn) = (DebitStatus.Pending, null, null);

    public void Cancel() => Status = DebitStatus.Cancelled;
}
