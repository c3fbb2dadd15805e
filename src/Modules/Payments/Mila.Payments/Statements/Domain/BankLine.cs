using MediatR;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;
using Mila.SharedKernel.Privacy;

namespace Mila.Payments.Statements.Domain;

internal enum LineStatus
{
    Booked,
    Suggested,
    Unmatched,

    /// <summary>Set aside as no fee: the club's other business.</summary>
    Ignored,
}

/// <summary>The three lists in which every line is found.</summary>
internal enum LineState
{
    Waiting,
    Booked,
    SetAside,
}

/// <summary>One payment of a statement, and what Mila made of it.</summary>
internal sealed class BankLine : Aggregate
{
    private bool _isUnderReview;

    public static Error Outdated { get; } = Error.Conflict("line_changed", Phrase.Of("This entry has been dealt with meanwhile."));

    /// <summary>A line that is not booked loses its details this long after it was imported or last reviewed.</summary>
    public static TimeSpan DetailsKeptFor { get; } = TimeSpan.FromDays(180);

    public Guid Id { get; private init; } = Ids.Next();

    /// <summary>Of its <see cref="KnownEntry"/>. Null for a line of release 0.1.0 whose entry has not been seen again.</summary>
    public Guid? EntryId { get; private set; }

    public DateTimeOffset ImportedAt { get; private init; }

    /// <summary>When a person last decided on it.</summary>
    public DateTimeOffset? ReviewedAt { get; private set; }

    public DateOnly BookedOn { get; private init; }

    /// <summary>Negative for money that went out.</summary>
    public decimal Amount { get; private init; }

    public string? Name { get; private set; }

    public string? Iban { get; private set; }

    public string? Purpose { get; private set; }

    public string? Kind { get; private set; }

    public string? ReferenceText { get; private set; }

    public string? MandateReference { get; private set; }

    /// <summary>Null for a line of release 0.1.0.</summary>
    public PaymentNature? Nature { get; private init; }

    public bool IsBatch { get; private init; }

    public string? ReturnCode { get; private init; }

    public decimal? OriginalAmount { get; private init; }

    public LineStatus Status { get; private set; } = LineStatus.Unmatched;

    public MatchReason Reason { get; private set; }

    /// <summary>Who paid, or is suggested. Once booked as a transfer, each has an entry in <see cref="ReceiptIds"/>.</summary>
    public Guid[] MemberIds { get; private set; } = [];

    public Guid[] ReceiptIds { get; private set; } = [];

    /// <summary>The amount of each receipt. What they leave of the line is no fee. Null where release 0.1.0 booked it.</summary>
    public decimal[]? Shares { get; private set; }

    /// <summary>Those that it collected or returned, or is suggested to.</summary>
    public Guid[] DebitIds { get; private set; } = [];

    /// <summary>The run whose debits it collected, or is suggested to.</summary>
    public Guid? RunId { get; private set; }

    /// <summary>The line that it reverses or is reversed by, or may repeat.</summary>
    public Guid? PartnerId { get; private set; }

    /// <summary>An erasure took its details, so no file brings them back.</summary>
    public bool IsErased { get; private set; }

    /// <summary>What other modules know its entry by.</summary>
    public Guid EntryOrOwnId => EntryId ?? Id;

    public bool IsWaiting => WaitingLines.Statuses.Contains(Status);

    public LineState State => Status switch
    {
        LineStatus.Booked => LineState.Booked,
        LineStatus.Ignored => LineState.SetAside,
        _ => LineState.Waiting,
    };

    /// <summary>It waits and may be a return, a reversal or a run's sum, so only a person sets it aside.</summary>
    public bool MustBeSeen => IsWaiting && (Amount < 0 || IsBatch || RunId is not null || Payment.Nature != PaymentNature.Ordinary);

    /// <summary>The line that it is suggested to reverse.</summary>
    public Guid? SuggestedOriginalId => IsWaiting && Reason != MatchReason.MayBeKnown ? PartnerId : null;

    public bool HasSuggestion => Status == LineStatus.Suggested || SuggestedOriginalId is not null;

    public bool IsPaired => Status == LineStatus.Booked && PartnerId is not null;

    /// <summary>No person has decided on it, so Mila may decide anew when it learns more.</summary>
    public bool IsLeftToMila => EntryId is not null && ReviewedAt is null && Reason != MatchReason.MayBeKnown;

    /// <summary>Changes with what a page offers for it, so that a click on an old page does not do something else.</summary>
    public string Stamp =>
        $"{Status}.{Reason}.{MemberIds.Concat(DebitIds).Append(PartnerId ?? Id).Aggregate(0, (sum, id) => sum ^ id.GetHashCode()):x}";

    public BankPayment Payment => new(Amount, Name, Iban, Purpose)
    {
        Nature = Nature ?? (ReturnCode is null ? PaymentNature.Ordinary : PaymentNature.Return),
        IsBatch = IsBatch,
        Kind = Kind,
        References = ReferenceText,
        MandateReference = MandateReference,
        ReturnCode = ReturnCode,
        OriginalAmount = OriginalAmount,
    };

    public static BankLine Of(Guid entryId, DateOnly bookedOn, BankPayment payment, DateTimeOffset now)
    {
        var line = new BankLine
        {
            EntryId = entryId,
            ImportedAt = now,
            BookedOn = bookedOn,
            Amount = payment.Amount,
            Nature = payment.Nature,
            IsBatch = payment.IsBatch,
            ReturnCode = payment.ReturnCode,
            OriginalAmount = payment.OriginalAmount,
        };
        line.TakeDetailsOf(payment);
        return line;
    }

    public void TakeDetailsOf(BankPayment payment)
    {
        Name = payment.Name;
        Iban = payment.Iban;
        Purpose = payment.Purpose ?? payment.Kind;
        Kind = payment.Kind;
        ReferenceText = payment.References == payment.Purpose ? null : payment.References;
        MandateReference = payment.MandateReference;
    }

    /// <summary>What it has paid as a transfer, for the ledger to take back.</summary>
    public List<Reversal> Reversals() => [.. ReceiptIds.Select(receiptId => new Reversal(receiptId))];

    /// <summary>For a line of release 0.1.0, which may have been reviewed.</summary>
    public void TieTo(Guid entryId) => (EntryId, ReviewedAt) = (entryId, ReviewedAt ?? ImportedAt);

    /// <summary>For a line of release 0.1.0, which knew only its debits.</summary>
    public void NoteRun(Guid runId) => RunId = runId;

    /// <summary>The steps that follow are a person's.</summary>
    public void BeginReview(DateTimeOffset now) => (ReviewedAt, _isUnderReview) = (now, true);

    /// <summary>Leaves it to a person, with a suggestion or without.</summary>
    public Result<Unit> Wait(LineMatch match) => Step(IsWaiting, LineStep.Waits, () => Suggest(match));

    /// <param name="receipts">The payments that the ledgers book for it.</param>
    public Result<Unit> BookAsTransfer(MatchReason reason, IReadOnlyList<IncomingMoney> receipts) =>
        Step(IsWaiting && Amount > 0, LineStep.Booked, () =>
        {
            Become(LineStatus.Booked, new(reason) { PayerIds = [.. receipts.Select(money => money.PayerId)] });
            ReceiptIds = [.. receipts.Select(money => money.ReceiptId)];
            Shares = [.. receipts.Select(money => money.Amount)];
        });

    /// <param name="debits">Those that it collects or returns.</param>
    public Result<Unit> BookForDebits(MatchReason reason, IReadOnlyList<Debit> debits) =>
        Step(IsWaiting, LineStep.Booked, () => Become(LineStatus.Booked, new(reason) { Debits = debits }));

    /// <param name="originals">One line, or the lines of one batch.</param>
    public bool CanReverse(IReadOnlyList<BankLine> originals) =>
        IsWaiting && originals.Sum(line => line.Amount) == -Amount && originals.All(line => line != this && !line.IsPaired);

    /// <summary>It and the originals cancel each other out. What they had booked must have been taken back.</summary>
    public Result<Unit> Reverse(IReadOnlyList<BankLine> originals) => Step(CanReverse(originals), LineStep.Booked, () =>
    {
        Become(LineStatus.Booked, new(MatchReason.Reversal) { PartnerId = originals[0].Id });
        foreach (var original in originals)
        {
            original.Step(true, LineStep.Unbooked, () => original.Become(LineStatus.Booked, new(MatchReason.Reversed) { PartnerId = Id }))
                .ThrowIfFailed();
        }
    });

    /// <param name="suggestion">Why it waits again, and what it suggests then.</param>
    public Result<Unit> Unbook(LineMatch suggestion) => Step(Status == LineStatus.Booked, LineStep.Unbooked, () => Suggest(suggestion));

    public Result<Unit> SetAside(MatchReason reason) => Step(IsWaiting, LineStep.SetAside, () =>
        Become(LineStatus.Ignored, new(reason) { PartnerId = reason == MatchReason.Repeated ? PartnerId : null }));

    /// <summary>One that was taken for a repeat asks that question again.</summary>
    public Result<Unit> BringBack() => Step(Status == LineStatus.Ignored, LineStep.BroughtBack, () =>
        Suggest(new(Reason == MatchReason.Repeated ? MatchReason.MayBeKnown : MatchReason.BroughtBack) { PartnerId = PartnerId }));

    /// <summary>It repeats no other line, so Mila matches it.</summary>
    public Result<Unit> TakeAsNew() => Step(IsWaiting && Reason == MatchReason.MayBeKnown, LineStep.Waits, () =>
    {
        Suggest(new(MatchReason.None));
        ReviewedAt = null;
    });

    /// <summary>Leaves only its day and amount.</summary>
    public void ForgetDetails() => (Name, Iban, Purpose, Kind, ReferenceText, MandateReference) = (null, null, null, null, null, null);

    public void EraseDetails()
    {
        ForgetDetails();
        IsErased = true;
    }

    /// <summary>For showing only. Banks also write the other party's IBAN into the texts.</summary>
    public void MaskIbans()
    {
        Iban = BankNumbers.MaskedIn(Iban);
        Name = BankNumbers.MaskedIn(Name);
        Purpose = BankNumbers.MaskedIn(Purpose);
        ReferenceText = BankNumbers.MaskedIn(ReferenceText);
    }

    public void BlankInTexts(IReadOnlyList<string> spellings) =>
        (Purpose, ReferenceText) = (Person.Blanked(Purpose, spellings), Person.Blanked(ReferenceText, spellings));

    private Result<Unit> Step(bool isAllowed, LineStep step, Action change)
    {
        if (!isAllowed)
        {
            return Outdated;
        }

        Guid[] bookedBefore = Status == LineStatus.Booked ? MemberIds : [];
        change();
        Guid[] concerned = [.. bookedBefore.Union(Status == LineStatus.Booked ? MemberIds : [])];
        Raise(new BankLineChanged(Id, step, BookedOn, Amount, concerned, _isUnderReview));
        return Result.Done;
    }

    private void Suggest(LineMatch match) =>
        Become(match.PayerIds.Count + match.Debits.Count > 0 ? LineStatus.Suggested : LineStatus.Unmatched, match);

    private void Become(LineStatus status, LineMatch match)
    {
        Status = status;
        Reason = match.Reason;
        RunId = Amount > 0 && match.Debits.Count > 0 ? match.Debits[0].RunId : null;

        // A whole run's payers would be thousands.
        MemberIds = RunId is not null && match.Debits.Count > 1
            ? []
            : [.. match.PayerIds, .. match.Debits.Select(debit => debit.PayerId).Distinct()];
        DebitIds = [.. match.Debits.Select(debit => debit.Id)];
        PartnerId = match.PartnerId;
        ReceiptIds = [];
        Shares = null;
    }
}
