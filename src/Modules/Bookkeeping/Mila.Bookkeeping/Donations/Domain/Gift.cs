namespace Mila.Bookkeeping.Donations.Domain;

/// <summary>A part of an entry that a receipt can name: a donation, or a fee where fees are deductible.</summary>
/// <param name="Amount">Negative for money that went back, until <see cref="GiftNetting"/> has set that off.</param>
internal sealed record Gift(Guid PartId, Guid EntryId, int EntryNumber, Guid? DonorId, DateOnly Day, decimal Amount, bool IsFee)
{
    /// <summary>Up to this, the bank's record and the club's slip are enough (§ 50(4) EStDV).</summary>
    public const decimal SlipLimit = 300;

    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such donation."));

    public static Error Receipted { get; } = Error.Conflict("already_receipted", Phrase.Of("This donation has a receipt already."));

    public Guid? ReceiptId { get; init; }

    /// <summary>The debit that it was collected by, or returns.</summary>
    public Guid? DebitId { get; init; }

    public bool IsWaiver { get; init; }

    public Phrase Kind => IsFee ? Phrase.Of("Fee as a member") : Phrase.Of("Gift of money");

    public Error? ObjectionToSlip()
    {
        if (Amount > SlipLimit)
        {
            return Error.Conflict("above_slip_limit", Phrase.Of("A slip is for up to {0:C}. Issue a receipt instead.", SlipLimit));
        }

        if (IsWaiver)
        {
            return Error.Conflict("is_waiver", Phrase.Of("A waiver has no bank record to go with a slip. Issue a receipt instead."));
        }

        return ReceiptId is null ? null : Receipted;
    }
}

/// <summary>That the donor gave up a claim to be paid for expenses, in place of paying money.</summary>
internal sealed record ExpenseWaiver(Guid PartId);

internal sealed record WaiverMarked(Guid EntryId, int EntryNumber, bool IsWaiver) : IDomainEvent;
