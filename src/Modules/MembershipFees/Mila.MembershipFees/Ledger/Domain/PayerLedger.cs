using MediatR;

namespace Mila.MembershipFees.Ledger.Domain;

/// <summary>
/// One payer's items, payments and credit: the only place that allocates money. Whatever can leave an item payable ends by spending
/// the credit, so nobody has both. After a refusal the ledger may be half changed, and is not saved.
/// </summary>
internal sealed class PayerLedger : Aggregate
{
    private readonly List<Item> _items;
    private readonly List<Cycle> _newCycles = [];
    private readonly List<Item> _removedItems = [];
    private readonly PaymentLines _payments;
    private readonly Bookings _bookings;
    private readonly DateOnly _today;

    public PayerLedger(Payer payer, IEnumerable<Item> items, IEnumerable<Payment> payments, DateOnly today)
    {
        Payer = payer;
        _items = [.. items];
        _payments = new(payments);
        _bookings = new(payer.Id, _payments, today, Raise);
        _today = today;
    }

    public Payer Payer { get; }

    public IReadOnlyList<Item> Items => _items;

    public IReadOnlyList<Payment> Payments => _payments.All;

    public decimal Credit => _payments.Credit;

    public decimal Outstanding => _items.Where(item => item.IsOpen).Sum(item => item.Outstanding);

    // What the store has yet to write, which it does in bulk.
    public IReadOnlyList<Cycle> NewCycles => _newCycles;

    public IReadOnlyList<Item> RemovedItems => _removedItems;

    public IReadOnlyList<Payment> NewPayments => _bookings.NewLines;

    public Item? Find(Guid itemId) => _items.Find(item => item.Id == itemId);

    /// <summary>The credit that there would be if the item were reopened, and that would then pay it.</summary>
    public decimal CreditAfterReopening(Item item) => Credit + (item.Outstanding == 0 ? _payments.PaidFromCreditOn(item) : 0);

    public bool HasMoneyLeftOf(Guid receiptId) => _payments.LeftOfReceipt(receiptId).Count > 0;

    /// <summary>Why the payer cannot be deleted, if so.</summary>
    public Error? ObjectionToDeletion()
    {
        if (_items.Find(item => item.IsReserved) is { } reserved)
        {
            return LedgerErrors.Reserved(reserved);
        }

        var hasPayments = Credit != 0 || _items.Exists(item => item.PaidAmount != 0);
        return hasPayments ? LedgerErrors.PayerHasPayments(Payer) : null;
    }

    public void Apply(BillingPlan plan)
    {
        foreach (var cycle in plan.Remove)
        {
            Remove(cycle);
        }

        foreach (var (cycle, price) in plan.Reprice)
        {
            _bookings.Change(cycle, () => cycle.Reprice(price));
        }

        Add([.. plan.Add.Select(Cycle.From)]);
        SpendCredit();
    }

    /// <param name="typedAmount">Null takes the planned price.</param>
    public Result<Cycle> AddByHand(PlannedCycle planned, decimal? typedAmount, string? typedNotes)
    {
        var amount = Money.Check(typedAmount ?? planned.Price.Amount);
        if (amount.Failed)
        {
            return amount.Errors[0];
        }

        var cycle = Cycle.From(planned);
        var notes = TypedText.Lines(typedNotes);
        if (cycle.ObjectionToEdit(amount.Value, notes) is { } objection)
        {
            return objection;
        }

        cycle.Edit(amount.Value, notes);
        Add([cycle]);
        SpendCredit();
        return cycle;
    }

    public Result<Unit> Delete(Cycle cycle)
    {
        if (cycle.IsReserved)
        {
            return LedgerErrors.Reserved(cycle);
        }

        if (cycle.PaidAmount != 0)
        {
            return LedgerErrors.ItemHasPayments;
        }

        Remove(cycle);
        return Result.Done;
    }

    /// <summary>Makes the same change by hand to each of the items.</summary>
    public Result<Unit> Change(IReadOnlyList<Item> items, ItemChange change, WithCredit withCredit = WithCredit.PayItem)
    {
        foreach (var item in items)
        {
            var changed = new ItemEditor(item, _payments, _bookings, receipt => Allocate(receipt, [item]), _today).Apply(change);
            if (changed.Failed)
            {
                return changed;
            }

            if (withCredit == WithCredit.SuspendItem && item.IsPayable)
            {
                _bookings.Change(item, item.Suspend);
            }
        }

        if (withCredit == WithCredit.PayOut)
        {
            _bookings.PayOutCredit();
        }

        SpendCredit();
        return Result.Done;
    }

    /// <summary>Pays the items that the money was meant for, then the other payable ones, oldest first. What is left is credit.</summary>
    public Result<Unit> Receive(Receipt receipt, IReadOnlyList<Item> meantFor)
    {
        if (meantFor.FirstOrDefault(item => item.IsReserved) is { } reserved)
        {
            return LedgerErrors.Reserved(reserved);
        }

        return Allocate(receipt, meantFor);
    }

    /// <summary>Money that the bank reports.</summary>
    public Result<Unit> Receive(IncomingMoney money)
    {
        var meantFor = ItemsAmong(money.ItemIds);
        if (money.EndsReservation)
        {
            meantFor.ForEach(item => item.Release());
        }

        var receipt = new Receipt(money.Amount, Dates.Earlier(money.On, _today), money.Method) { Id = money.ReceiptId };
        var received = Allocate(receipt, meantFor);
        SpendCredit();
        return received;
    }

    /// <summary>Takes a whole payment back. Where it has become credit and paid later items, those are open again too.</summary>
    public Result<Unit> Reverse(Guid receiptId, string? reason = null)
    {
        var reversed = TakeBack(receiptId, reason);
        SpendCredit();
        return reversed;
    }

    /// <summary>The club pays the credit back.</summary>
    public void PayOutCredit() => _bookings.PayOutCredit();

    public void SpendCredit()
    {
        var credit = Credit;
        if (credit <= 0)
        {
            return;
        }

        foreach (var (item, amount) in Allocation.Spread(credit, _items.Where(item => item.IsPayable).OldestFirst()))
        {
            _bookings.PayFromCredit(item, amount);
        }
    }

    public Result<Unit> Reserve(Claim claim, string runName)
    {
        var payable = ItemsAmong(claim.ItemIds).FindAll(item => item.IsPayable);
        if (payable.Count != claim.ItemIds.Count || payable.Sum(item => item.Outstanding) != claim.Sum)
        {
            return LedgerErrors.ClaimChanged;
        }

        payable.ForEach(item => item.Reserve(runName));
        return Result.Done;
    }

    public void Release(Claim claim)
    {
        ItemsAmong(claim.ItemIds).ForEach(item => item.Release());
        SpendCredit();
    }

    public Result<Unit> UndoCollection(CollectedClaim collected, string runName)
    {
        var undone = TakeBack(collected.ReceiptId, reason: null).Then(_ => Reserve(collected.Claim, runName));
        SpendCredit();
        return undone;
    }

    public void MarkReminded(Claim claim) => ItemsAmong(claim.ItemIds).ForEach(item => item.MarkReminded());

    private List<Item> ItemsAmong(IReadOnlyList<Guid> itemIds) => [.. _items.Where(item => itemIds.Contains(item.Id)).OldestFirst()];

    private Result<Unit> Allocate(Receipt receipt, IReadOnlyList<Item> meantFor)
    {
        if (receipt.FaultOn(_today) is { } fault)
        {
            return fault;
        }

        _bookings.Receive(receipt, meantFor.Union(_items.OldestFirst()).Where(item => item.IsPayable));
        return Result.Done;
    }

    private Result<Unit> TakeBack(Guid receiptId, string? reason)
    {
        var lines = ReversalPlanner.Plan(receiptId, _payments, _items);
        if (lines.Failed)
        {
            return lines.Errors[0];
        }

        foreach (var line in lines.Value)
        {
            _bookings.TakeBack(line, _items.Find(item => item.Id == line.ItemId), reason);
        }

        return Result.Done;
    }

    private void Add(List<Cycle> cycles)
    {
        if (cycles.Count == 0)
        {
            return;
        }

        _items.AddRange(cycles);
        _newCycles.AddRange(cycles);
        var sum = cycles.Sum(cycle => cycle.Amount);
        Raise(new CyclesBilled(cycles[0].MemberId, cycles.Count, sum, cycles[0].CycleStart, cycles[^1].CycleEnd));
    }

    private void Remove(Cycle cycle)
    {
        _items.Remove(cycle);
        var wasStored = !_newCycles.Remove(cycle);
        if (wasStored)
        {
            _removedItems.Add(cycle);
        }

        Raise(new CycleRemoved(cycle.MemberId, cycle.Id, cycle.CycleStart, cycle.Amount));
    }
}
