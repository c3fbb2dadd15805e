namespace Mila.Payments.Statements.Domain;

internal sealed record PayerShare(Guid PayerId, decimal Amount)
{
    /// <param name="itemIds">Those to pay first.</param>
    public IncomingMoney ToTransfer(DateOnly on, params IReadOnlyList<Guid> itemIds) =>
        new(Ids.Next(), PayerId, Amount, on, PaymentMethod.Transfer, itemIds);
}

/// <summary>What each payer can still pay while a statement is being booked, line after line.</summary>
internal sealed class OpenAmounts(IEnumerable<OpenItem> open)
{
    private readonly Dictionary<Guid, List<OpenItem>> _payable =
        open.Where(item => !item.IsReserved).GroupBy(item => item.PayerId).ToDictionary(items => items.Key, items => items.ToList());

    public decimal Of(IEnumerable<Guid> payerIds) => ItemsOf(payerIds).Sum(item => item.Outstanding);

    /// <summary>The amount is all that the payer owes, or all of one item.</summary>
    public bool Fits(Guid payerId, decimal amount) => Of([payerId]) == amount || ItemsOf([payerId]).Any(item => item.Outstanding == amount);

    /// <summary>Divides one transfer among several payers by their oldest items. What is left goes to the first of them.</summary>
    public List<PayerShare> Divide(decimal amount, IReadOnlyList<Guid> payerIds)
    {
        var spread = Allocation.Spread(amount, ItemsOf(payerIds).OldestFirst());
        var left = amount - spread.Sum(part => part.Amount);
        var shares = payerIds.Select(payerId => new PayerShare(
            payerId, spread.Where(part => part.Item.PayerId == payerId).Sum(part => part.Amount) + (payerId == payerIds[0] ? left : 0)));
        return [.. shares.Where(share => share.Amount > 0)];
    }

    /// <summary>Counts what later transfers have paid as open again, to judge an earlier one as it would have been in its turn.</summary>
    public void AddBack(PayerShare paid)
    {
        if (paid.Amount > 0)
        {
            var item = new OpenItem(
                Ids.Next(), paid.PayerId, paid.PayerId, "", "", Phrase.Verbatim(""), DateOnly.MinValue, paid.Amount, false);
            _payable[paid.PayerId] = [item, .. ItemsOf([paid.PayerId])];
        }
    }

    public void Deduct(IEnumerable<PayerShare> shares)
    {
        foreach (var share in shares.Where(share => _payable.ContainsKey(share.PayerId)))
        {
            var items = _payable[share.PayerId];
            foreach (var (item, amount) in Allocation.Spread(share.Amount, items.OldestFirst()))
            {
                items[items.IndexOf(item)] = item with { Outstanding = item.Outstanding - amount };
            }
        }
    }

    private IEnumerable<OpenItem> ItemsOf(IEnumerable<Guid> payerIds) => payerIds.SelectMany(id => _payable.GetValueOrDefault(id) ?? []);
}
