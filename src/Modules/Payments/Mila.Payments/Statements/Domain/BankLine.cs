using MediatR;
using Mila.Payments.DebitRuns.Domain;

namespace Mila.Payments.Statements.Domain;

internal enum LineStatus
{
    Booked,
    Suggested,
    Unmatched,

    /// <summary>No fee: the club's other business. Only its date and amount are kept.</summary>
    Ignored,
}

internal enum LineStep
{
    Waits,
    Booked,
    SetAside,
    Unbooked,
}

/// <param name="MemberIds">Those for whom it is booked, or was until now.</param>
/// <param name="IsReview">A person decided it, not the import or the clean-up.</param>
internal sealed record BankLineChanged(
    Guid LineId, LineStep Step, DateOnly BookedOn, decimal Amount, IReadOnlyList<Guid> MemberIds, bool IsReview) : IDomainEvent;

/// <summary>One payment of a statement, and what Mila made of it.</summary>
internal sealed class BankLine : Aggregate
{
    public static Error Outdated { get; } = Error.Conflict("line_changed", Phrase.Of("This entry has been dealt with meanwhile."));

    /// <summary>A line that nobody has assigned loses its details after this time.</summary>
    public static TimeSpan DetailsKeptFor { get; } = TimeSpan.FromDays(180);

    public Guid Id { get; private init; } = Ids.Next();

    public DateTimeOffset ImportedAt { get; private init; }

    public DateOnly BookedOn { get; private init; }

    /// <summary>Negative for money that went out.</summary>
    public decimal Amount { get; private init; }

    public string? Name { get; private set; }

    public string? Purpose { get; private set; }

    public string? ReturnCode { get; private init; }

    public LineStatus Status { get; private set; } = LineStatus.Unmatched;

    public MatchReason Reason { get; private set; }

    /// <summary>Who paid, or is suggested. Once booked as a transfer, each has an entry in <see cref="ReceiptIds"/>.</summary>
    public Guid[] MemberIds { get; private set; } = [];

    public Guid[] ReceiptIds { get; private set; } = [];

    /// <summary>Those that it collected or returned, or is suggested to return.</summary>
    public Guid[] DebitIds { get; private set; } = [];

    public bool IsWaiting => WaitingLines.Statuses.Contains(Status);

    /// <summary>What it has paid as a transfer, for the ledger to take back.</summary>
    public List<Reversal> Reversals() => [.. ReceiptIds.Select(receiptId => new Reversal(receiptId))];

    public static BankLine Of(DateOnly bookedOn, BankPayment payment, DateTimeOffset now) => new()
    {
        ImportedAt = now,
        BookedOn = bookedOn,
        Amount = payment.Amount,
        Name = payment.Name,
        Purpose = payment.Purpose ?? payment.Kind,
        ReturnCode = payment.ReturnCode,
    };

    /// <summary>Leaves it to a person, with a suggestion or without.</summary>
    public Result<Unit> Wait(MatchReason reason, IReadOnlyList<Guid> memberIds, Debit? toReturn = null)
    {
        if (!IsWaiting)
        {
            return Outdated;
        }

        Suggest(reason, memberIds, toReturn);
        Tell(LineStep.Waits, [], isReview: false);
        return Result.Done;
    }

    /// <returns>The payments that the ledgers have to book.</returns>
    public Result<List<IncomingMoney>> BookAsTransfer(MatchReason reason, IReadOnlyList<PayerShare> shares)
    {
        if (!IsWaiting || Amount <= 0)
        {
            return Outdated;
        }

        var receipts = shares
            .Select(share => new IncomingMoney(Ids.Next(), share.PayerId, share.Amount, BookedOn, PaymentMethod.Transfer, []))
            .ToList();
        Status = LineStatus.Booked;
        Reason = reason;
        MemberIds = [.. receipts.Select(money => money.PayerId)];
        ReceiptIds = [.. receipts.Select(money => money.ReceiptId)];
        DebitIds = [];
        Tell(LineStep.Booked, MemberIds, isReview: reason == MatchReason.ByHand);
        return receipts;
    }

    /// <param name="debits">Those that it collects or returns; none if another line has said the same before.</param>
    public Result<Unit> BookForDebits(MatchReason reason, IReadOnlyList<Debit> debits)
    {
        if (!IsWaiting)
        {
            return Outdated;
        }

        Status = LineStatus.Booked;
        Reason = reason;
        MemberIds = debits.Count == 1 ? [debits[0].PayerId] : [];
        DebitIds = [.. debits.Select(debit => debit.Id)];
        Tell(LineStep.Booked, MemberIds, isReview: reason == MatchReason.ByHand);
        return Result.Done;
    }

    /// <param name="toReturn">The debit that it had returned, which it then suggests.</param>
    public Result<Unit> Unbook(MatchReason reason, Debit? toReturn = null)
    {
        if (Status != LineStatus.Booked)
        {
            return Outdated;
        }

        var bookedFor = MemberIds;
        Suggest(reason, toReturn is null ? [] : [toReturn.PayerId], toReturn);
        Tell(LineStep.Unbooked, bookedFor, isReview: true);
        return Result.Done;
    }

    public Result<Unit> SetAside(bool isReview)
    {
        if (!IsWaiting)
        {
            return Outdated;
        }

        Status = LineStatus.Ignored;
        Name = null;
        Purpose = null;
        MemberIds = [];
        DebitIds = [];
        Tell(LineStep.SetAside, [], isReview);
        return Result.Done;
    }

    private void Suggest(MatchReason reason, IReadOnlyList<Guid> memberIds, Debit? toReturn)
    {
        Status = memberIds.Count > 0 ? LineStatus.Suggested : LineStatus.Unmatched;
        Reason = reason;
        MemberIds = [.. memberIds];
        ReceiptIds = [];
        DebitIds = toReturn is null ? [] : [toReturn.Id];
    }

    private void Tell(LineStep step, IReadOnlyList<Guid> memberIds, bool isReview) =>
        Raise(new BankLineChanged(Id, step, BookedOn, Amount, memberIds, isReview));
}
