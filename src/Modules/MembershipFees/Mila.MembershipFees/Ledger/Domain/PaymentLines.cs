namespace Mila.MembershipFees.Ledger.Domain;

/// <summary>A payer's payment history, oldest first, and what follows from it.</summary>
internal sealed class PaymentLines(IEnumerable<Payment> stored)
{
    private readonly List<Payment> _lines = [.. stored];

    public IReadOnlyList<Payment> All => _lines;

    public decimal Credit => _lines.Where(line => line.ItemId is null).Sum(line => line.Amount);

    public PaymentLines Of(Guid personId) => new(_lines.Where(line => line.MemberId == personId));

    public List<(Guid PersonId, decimal Credit)> CreditByPerson() =>
    [
        .. _lines.Where(line => line.ItemId is null)
            .GroupBy(line => line.MemberId, (personId, lines) => (PersonId: personId, Credit: lines.Sum(line => line.Amount)))
            .Where(holder => holder.Credit > 0),
    ];

    /// <summary>What each payment has added to the credit, spent since or not.</summary>
    public IEnumerable<Payment> SurplusesNewestFirst() =>
        Left(_lines.Where(line => line.ItemId is null && !line.IsFromCredit)).Where(line => line.Amount > 0).Reverse();

    /// <summary>What a payment has added to each person's credit, as far as they still have that much.</summary>
    public List<Payment> UnspentSurplusOf(Guid receiptId) =>
    [
        .. LeftOfReceipt(receiptId).Where(line => line.ItemId is null)
            .Select(line => line with { Amount = Math.Min(line.Amount, Of(line.MemberId).Credit) })
            .Where(line => line.Amount > 0),
    ];

    public void Add(Payment line) => _lines.Add(line);

    /// <summary>Where the money of one payment still lies: a line for each item, and one for the credit.</summary>
    public List<Payment> LeftOfReceipt(Guid receiptId) => Left(_lines.Where(line => line.ReceiptId == receiptId && !line.IsFromCredit));

    /// <summary>What still pays an item: a line for each payment.</summary>
    public List<Payment> LeftOn(Item item) => Left(_lines.Where(line => line.ItemId == item.Id));

    /// <summary>The part of what is paid on an item that came from the credit, and would go back there.</summary>
    public decimal PaidFromCreditOn(Item item) => LeftOn(item).Where(line => line.IsFromCredit).Sum(line => line.Amount);

    private static List<Payment> Left(IEnumerable<Payment> lines) =>
    [
        .. lines
            .GroupBy(line => (line.ReceiptId, line.MemberId, line.ItemId))
            .Select(same => same.First() with { Amount = same.Sum(line => line.Amount) })
            .Where(line => line.Amount != 0),
    ];
}
