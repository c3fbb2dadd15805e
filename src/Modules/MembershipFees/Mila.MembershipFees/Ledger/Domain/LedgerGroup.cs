using MediatR;

namespace Mila.MembershipFees.Ledger.Domain;

/// <summary>
/// What collecting the money does to ledgers. A debit or a payment is one payer's when it is made, but a household can part later, so
/// each step finds its items and lines in whichever of these ledgers holds them now.
/// </summary>
internal sealed class LedgerGroup(IReadOnlyList<PayerLedger> ledgers, DateOnly today)
{
    private readonly Dictionary<Guid, PayerLedger> _byPerson =
        ledgers.SelectMany(ledger => ledger.People, (ledger, person) => (person.MemberId, ledger)).ToDictionary();

    private readonly Dictionary<Guid, Item> _items = ledgers.SelectMany(ledger => ledger.Items).ToDictionary(item => item.Id);

    private readonly ILookup<Guid, PayerLedger> _byReceipt = ledgers
        .SelectMany(ledger => ledger.Payments, (ledger, line) => (line.ReceiptId, Ledger: ledger))
        .Distinct()
        .ToLookup(each => each.ReceiptId, each => each.Ledger);

    public Result<Unit> Reserve(Claim claim, string runName)
    {
        var payable = ItemsAmong(claim.ItemIds).FindAll(item => item.IsPayable);
        if (payable.Count != claim.ItemIds.Count || payable.Sum(item => item.Outstanding) != claim.Sum)
        {
            return _byPerson.TryGetValue(claim.PayerId, out var ledger)
                ? LedgerErrors.ClaimChanged.About(ledger.Payer.MemberName)
                : LedgerErrors.PayerDeleted;
        }

        payable.ForEach(item => item.Reserve(runName));
        return Result.Done;
    }

    /// <summary>The caller settles, once billing has caught up with the items.</summary>
    public List<Item> Release(Claim claim)
    {
        var items = ItemsAmong(claim.ItemIds);
        items.ForEach(item => item.Release());
        return items;
    }

    public void MarkReminded(Claim claim) => ItemsAmong(claim.ItemIds).ForEach(item => item.Touch());

    public Result<Unit> Freeze(InvoicedItems invoice)
    {
        var free = ItemsAmong(invoice.ItemIds).FindAll(item => item.IsOpen && !item.IsInvoiced);
        if (free.Count != invoice.ItemIds.Count)
        {
            return LedgerErrors.NotInvoiceable;
        }

        free.ForEach(item => item.Freeze(invoice.InvoiceNumber));
        return Result.Done;
    }

    public void Thaw(Guid itemId) => _items.GetValueOrDefault(itemId)?.Thaw();

    /// <summary>Money that the bank reports. Items that others pay for by now get their share, and the payer's ledger the rest.</summary>
    public Result<Unit> Receive(IncomingMoney money)
    {
        var meantFor = ItemsAmong(money.ItemIds);
        if ((_byPerson.GetValueOrDefault(money.PayerId) ?? meantFor.Select(LedgerOf).FirstOrDefault()) is not { } home)
        {
            return LedgerErrors.PayerDeleted;
        }

        if (money.EndsReservation)
        {
            meantFor.ForEach(item => item.Release());
            meantFor.OfType<Cycle>().ToList().ForEach(cycle => cycle.Defer(null));
        }

        var payable = meantFor.FindAll(item => item.IsPayable);
        var elsewhere = Allocation.Spread(money.Amount, payable).FindAll(share => LedgerOf(share.Item) != home);
        var parts = elsewhere.GroupBy(
            share => LedgerOf(share.Item), (ledger, shares) => (Ledger: ledger, Amount: shares.Sum(each => each.Amount)))
            .Append((Ledger: home, Amount: money.Amount - elsewhere.Sum(share => share.Amount)))
            .Where(part => part.Amount != 0 || money.Amount == 0)
            .ToList();
        foreach (var (ledger, amount) in parts)
        {
            var receipt = new Receipt(amount, Dates.Earlier(money.On, today), money.Method) { Id = money.ReceiptId };
            var received = ledger.Receive(receipt, payable.FindAll(item => LedgerOf(item) == ledger));
            if (received.Failed)
            {
                return received.Errors[0].About(ledger.Payer.MemberName);
            }
        }

        Settle(meantFor.Select(LedgerOf).Append(home));
        return Result.Done;
    }

    public Result<Unit> PayOut(OutgoingMoney money)
    {
        if (!_byPerson.TryGetValue(money.PayerId, out var ledger))
        {
            return LedgerErrors.PayerDeleted;
        }

        if (ledger.Payer.MemberId != money.PayerId || ledger.Credit != money.Amount)
        {
            return LedgerErrors.CreditChanged.About(ledger.Person(money.PayerId).MemberName);
        }

        ledger.PayOutCredit(money.ReceiptId);
        return Result.Done;
    }

    public bool HasMoneyLeftOf(Guid receiptId) => _byReceipt[receiptId].Any(ledger => ledger.HasMoneyLeftOf(receiptId));

    /// <summary>Takes a whole payment back.</summary>
    public Result<Unit> Reverse(Guid receiptId, string? reason = null)
    {
        var reversed = TakeBack(receiptId, reason);
        Settle(_byReceipt[receiptId]);
        return reversed;
    }

    /// <summary>In one step, so that no credit pays the items in between.</summary>
    public Result<Unit> UndoCollection(CollectedClaim collected, string runName)
    {
        if (!collected.Claim.ItemIds.All(_items.ContainsKey) && _byPerson.TryGetValue(collected.Claim.PayerId, out var ledger))
        {
            return LedgerErrors.CollectedItemGone.About(ledger.Payer.MemberName);
        }

        var undone = TakeBack(collected.ReceiptId, reason: null).Then(_ => Reserve(collected.Claim, runName));
        Settle(_byReceipt[collected.ReceiptId]);
        return undone;
    }

    private static void Settle(IEnumerable<PayerLedger> touched)
    {
        foreach (var ledger in touched.Distinct())
        {
            ledger.Settle();
        }
    }

    private Result<Unit> TakeBack(Guid receiptId, string? reason)
    {
        if (!HasMoneyLeftOf(receiptId))
        {
            return LedgerErrors.AlreadyReversed;
        }

        foreach (var ledger in _byReceipt[receiptId])
        {
            var taken = ledger.TakeBack(receiptId, reason);
            if (taken.Failed)
            {
                return ledgers.Count > 1 ? taken.Errors[0].About(ledger.Payer.MemberName) : taken;
            }
        }

        return Result.Done;
    }

    private PayerLedger LedgerOf(Item item) => _byPerson[item.MemberId];

    private List<Item> ItemsAmong(IReadOnlyList<Guid> itemIds) =>
        [.. itemIds.Where(_items.ContainsKey).Select(id => _items[id]).OldestFirst()];
}
