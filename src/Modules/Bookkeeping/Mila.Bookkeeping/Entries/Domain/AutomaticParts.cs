namespace Mila.Bookkeeping.Entries.Domain;

/// <summary>Files what the ledgers and the bank have booked, by category, payer, fee type and department.</summary>
internal sealed class AutomaticParts(Categories categories, IReadOnlyList<GroupName> groups)
{
    private readonly Dictionary<Guid, GroupName> _groups = groups.ToDictionary(group => group.Id);

    public Categories Categories => categories;

    /// <summary>The parts that lead from those that are booked to those that are wanted.</summary>
    public static List<Part> Difference(IEnumerable<Part> booked, IEnumerable<Part> wanted) =>
    [
        .. booked.Select(part => (Part: part, Amount: -part.Amount)).Concat(wanted.Select(part => (Part: part, part.Amount)))
            .GroupBy(each => each.Part.Key)
            .Select(alike => alike.First().Part.Like(alike.Sum(each => each.Amount), PartOrigin.Automatic))
            .Where(part => part.Amount != 0),
    ];

    /// <param name="receipts">A payment that is missing has gone with its deleted member, and counts as a fee of no type.</param>
    public List<Part> OfStatementEntry(StatementEntry entry, IReadOnlyDictionary<Guid, LedgerReceipt> receipts) => Merged(
    [
        .. entry.Fees.SelectMany(money =>
            Spread(money.PayerId, money.Amount, money.ReceiptId is { } id ? receipts.GetValueOrDefault(id)?.Shares ?? [] : [])
                .Select(part => part.OfDebit(money.DebitId))),
        Plain(StandardCategory.BankCharges, entry.BankCharges),
        Plain(StandardCategory.Reversed, entry.Reversed),
    ]);

    public List<Part> OfCash(Guid? payerId, decimal amount, LedgerReceipt receipt) => Merged(Spread(payerId, amount, receipt.Shares));

    private static List<Part> Merged(IEnumerable<Part> parts) => Difference([], parts.Where(part => part.Amount != 0));

    private static StandardCategory CategoryOf(PaidFor purpose) => purpose switch
    {
        PaidFor.Fee => StandardCategory.Fees,
        PaidFor.AdmissionFee => StandardCategory.AdmissionFees,
        PaidFor.Charge => StandardCategory.Levies,
        _ => StandardCategory.OtherIncome,
    };

    private Part Plain(StandardCategory category, decimal amount) => Part.Automatic(category, amount, Filing.Under(categories[category]));

    // Of a debit that came back nothing is left, so its credit and its return both go by what it had paid.
    private List<Part> Spread(Guid? payerId, decimal amount, IReadOnlyList<ReceiptShare> shares)
    {
        var (sign, rest) = (Math.Sign(amount), Math.Abs(amount));
        var isWhatIsLeft = shares.Sum(share => share.Left) == rest;
        List<Part> parts = [];
        foreach (var share in shares)
        {
            var taken = Math.Min(rest, isWhatIsLeft ? share.Left : share.Received);
            parts.Add(PartOf(payerId, sign * taken, share));
            rest -= taken;
        }

        parts.Add(PartOf(payerId, sign * rest, new(PaidFor.Fee, 0, 0)));
        return parts;
    }

    private Part PartOf(Guid? payerId, decimal amount, ReceiptShare share)
    {
        var category = CategoryOf(share.For);
        var department = share.GroupId is { } id ? _groups.GetValueOrDefault(id) : null;
        var filing = Filing.Under(categories[category]) with { Department = department, PersonId = payerId };
        return Part.Automatic(category, amount, filing, (share.FeeTypeId, share.FeeTypeName));
    }
}
