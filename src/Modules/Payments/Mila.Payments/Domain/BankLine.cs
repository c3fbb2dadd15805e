namespace Mila.Payments.Domain;

internal enum LineStatus
{
    Booked,
    Suggested,
    Unmatched,

    /// <summary>No fee: the club's other business. Only its date and amount are kept.</summary>
    Ignored,
}

/// <summary>One payment of a statement, and what Mila made of it.</summary>
internal sealed class BankLine
{
    /// <summary>A line that nobody has assigned loses its details after this time.</summary>
    public static TimeSpan DetailsKeptFor { get; } = TimeSpan.FromDays(180);

    public Guid Id { get; init; } = Ids.Next();

    public DateTimeOffset ImportedAt { get; init; }

    public DateOnly BookedOn { get; init; }

    /// <summary>Negative for money that went out.</summary>
    public decimal Amount { get; init; }

    public string? Name { get; set; }

    public string? Purpose { get; set; }

    public string? ReturnCode { get; init; }

    public LineStatus Status { get; private set; } = LineStatus.Unmatched;

    public MatchReason Reason { get; private set; }

    /// <summary>Who paid, or is suggested. Once booked as a transfer, each has an entry in <see cref="ReceiptIds"/>.</summary>
    public Guid[] MemberIds { get; private set; } = [];

    public Guid[] ReceiptIds { get; private set; } = [];

    /// <summary>Those that it collected or returned, or is suggested to return.</summary>
    public Guid[] DebitIds { get; private set; } = [];

    public bool IsWaiting => Status is LineStatus.Suggested or LineStatus.Unmatched;

    public void Wait(MatchReason reason, IEnumerable<Guid>? memberIds = null, Guid? debitId = null)
    {
        (Reason, MemberIds, ReceiptIds, DebitIds) = (reason, [.. memberIds ?? []], [], debitId is { } id ? [id] : []);
        Status = MemberIds.Length > 0 ? LineStatus.Suggested : LineStatus.Unmatched;
    }

    public void BookAsTransfer(MatchReason reason, IReadOnlyList<IncomingMoney> receipts)
    {
        (Status, Reason) = (LineStatus.Booked, reason);
        MemberIds = [.. receipts.Select(money => money.MemberId)];
        ReceiptIds = [.. receipts.Select(money => money.ReceiptId)];
        DebitIds = [];
    }

    public void BookForDebits(MatchReason reason, IReadOnlyList<Debit> debits)
    {
        (Status, Reason) = (LineStatus.Booked, reason);
        MemberIds = debits is [var only] ? [only.MemberId] : [];
        DebitIds = [.. debits.Select(debit => debit.Id)];
    }

    public void Ignore() => (Status, Name, Purpose, MemberIds, DebitIds) = (LineStatus.Ignored, null, null, [], []);
}

/// <summary>That an entry has been imported: a one-way hash of what it said, and the bank's own reference if it gave one.</summary>
internal sealed record KnownEntry(Guid Id, string Fingerprint, string? BankReference);
