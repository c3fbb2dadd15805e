using MediatR;

namespace Mila.Bookkeeping.Donations.Domain;

internal sealed record ReceiptIssued(Guid DonorId, string Number, decimal Sum, bool ByMail) : IDomainEvent;

internal sealed record ReceiptCancelled(Guid DonorId, string Number) : IDomainEvent;

/// <summary>A Zuwendungsbestätigung. It is never deleted, so that the numbers have no gap.</summary>
internal sealed class DonationReceipt : Aggregate
{
    public const int YearsToKeep = 10;

    private DonationReceipt()
    {
    }

    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such donation receipt."));

    public Guid Id { get; private init; } = Ids.Next();

    /// <summary>Shared by those that were made together, which are printed together.</summary>
    public Guid BatchId { get; private init; }

    /// <summary>That of its issue, with which the numbers begin anew.</summary>
    public int Year { get; private init; }

    public int Sequence { get; private init; }

    public Guid DonorId { get; private init; }

    public DateOnly IssuedOn { get; private init; }

    /// <summary>The year in which its gifts were paid.</summary>
    public int GiftYear { get; private init; }

    public decimal Sum { get; private init; }

    public bool ByMail { get; private init; }

    public DateOnly? CancelledOn { get; private set; }

    public string Number => $"Z-{Year}-{Sequence:0000}";

    public Phrase Title => TitleOf(Number);

    public string FileName => $"{Number}.pdf";

    public DateOnly LastDayToKeep => new(Year + YearsToKeep, 12, 31);

    public static Phrase TitleOf(string number) => Phrase.Of("Donation receipt {0}", number);

    public static DonationReceipt Issue(int sequence, Guid batchId, DonorGifts given, DateOnly today, bool byMail)
    {
        var receipt = new DonationReceipt
        {
            BatchId = batchId,
            Year = today.Year,
            Sequence = sequence,
            DonorId = given.Donor.Id,
            IssuedOn = today,
            GiftYear = given.Gifts[0].Day.Year,
            Sum = given.Sum,
            ByMail = byMail,
        };
        receipt.Raise(new ReceiptIssued(receipt.DonorId, receipt.Number, receipt.Sum, byMail));
        return receipt;
    }

    public Result<Unit> Cancel(DateOnly today)
    {
        if (CancelledOn is not null)
        {
            return Error.Conflict("already_cancelled", Phrase.Of("Donation receipt {0} has been cancelled already.", Number));
        }

        CancelledOn = today;
        Raise(new ReceiptCancelled(DonorId, Number));
        return Result.Done;
    }
}

/// <summary>The club's copy.</summary>
internal sealed record ReceiptFile(Guid ReceiptId, byte[] Content)
{
    public const string ContentType = "application/pdf";

    /// <summary>Set once the donor has been erased.</summary>
    public DateOnly? KeptUntil { get; init; }
}
