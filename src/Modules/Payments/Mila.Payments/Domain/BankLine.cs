namespace Mila.Payments.Domain;

internal enum LineStatus
{
    Booked,
    Suggested,
    Unmatched,

    /// <summary>No fee: the club's other business. Only its date and amount are kept.</summary>
    Ignored,
}

/// <summary>How a line was matched, or why it waits.</summary>
internal enum MatchReason
{
    None,
    EndToEndId,
    Batch,
    PaymentReference,
    Mandate,
    MemberNumber,
    Iban,
    ByHand,
    NameAndAmount,
    NameOnly,
    NothingOpen,
    MoreThanOpen,
    OtherBatchSum,
    CancelledDebit,
    LikelyReturn,
    UnknownReturn,
    Undone,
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

    public void BookAsTransfer(MatchReason reason, IReadOnlyList<IncomingMoney> receipts) =>
        (Status, Reason, MemberIds, ReceiptIds, DebitIds) = (
            LineStatus.Booked, reason, [.. receipts.Select(money => money.MemberId)], [.. receipts.Select(money => money.ReceiptId)], []);

    public void BookForDebits(MatchReason reason, IReadOnlyList<Debit> debits) => (Status, Reason, MemberIds, DebitIds) =
        (LineStatus.Booked, reason, debits is [var only] ? [only.MemberId] : [], [.. debits.Select(debit => debit.Id)]);

    public void Ignore() => (Status, Name, Purpose, MemberIds, DebitIds) = (LineStatus.Ignored, null, null, [], []);
}

/// <summary>That an entry has been imported: a one-way hash of what it said, and the bank's own reference if it gave one.</summary>
internal sealed record KnownEntry(Guid Id, string Fingerprint, string? BankReference);

internal static class MatchReasons
{
    public static Phrase Explain(this MatchReason reason) => reason switch
    {
        MatchReason.EndToEndId => Phrase.Of("By the debit’s own reference."),
        MatchReason.Batch => Phrase.Of("The sum of a debit run."),
        MatchReason.PaymentReference => Phrase.Of("By the payment reference."),
        MatchReason.Mandate => Phrase.Of("By the mandate reference."),
        MatchReason.MemberNumber => Phrase.Of("By the member number."),
        MatchReason.Iban => Phrase.Of("By the IBAN of a mandate."),
        MatchReason.ByHand => Phrase.Of("Assigned by hand."),
        MatchReason.NameAndAmount => Phrase.Of("The name and the amount fit."),
        MatchReason.NameOnly => Phrase.Of("The name fits, but not the amount."),
        MatchReason.NothingOpen => Phrase.Of("This member owes nothing, or is in an open debit run. Booked, it becomes credit."),
        MatchReason.MoreThanOpen => Phrase.Of("This is more than is open. Booked, the rest becomes credit."),
        MatchReason.OtherBatchSum => Phrase.Of(
            "It names a debit run, but the sum differs. Book the run on its own page, and take back what is missing."),
        MatchReason.CancelledDebit => Phrase.Of("The bank collected this debit although its run was cancelled in Mila."),
        MatchReason.LikelyReturn => Phrase.Of("This looks like the return of this member’s debit."),
        MatchReason.UnknownReturn => Phrase.Of(
            "A returned debit that Mila did not collect. If it was a fee, reopen it on the member’s page."),
        MatchReason.Undone => Phrase.Of("Its booking was undone."),
        _ => Phrase.Of("Nothing in it points to a member."),
    };
}
