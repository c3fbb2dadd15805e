using MediatR;

namespace Mila.MembershipFees.Ledger.Domain;

/// <summary>
/// The items, payments and credit of one payer and everyone they pay for: the only place that allocates money. Whatever can leave an
/// item payable ends with <see cref="Settle"/>, so nobody has both credit and a payable item. After a refusal the ledger may be half
/// changed, and is not saved.
/// </summary>
internal sealed class PayerLedger : Aggregate
{
    private readonly PaymentLines _payments;
    private readonly Bookings _bookings;
    private readonly DateOnly _today;

    /// <param name="people">The payer and everyone they pay for.</param>
    public PayerLedger(IReadOnlyList<BilledMember> people, IEnumerable<Item> items, IEnumerable<Payment> payments, DateOnly today)
    {
        People = people;
        Payer = people.Single(person => person.PayerId == person.MemberId);
        Billing = new(items, Raise);
        _payments = new(payments);
        _bookings = new(Payer.MemberId, _payments, today, Raise);
        _today = today;
    }

    public BilledMember Payer { get; }

    public IReadOnlyList<BilledMember> People { get; }

    /// <summary>Where billing adds, removes and reprices. It moves no money, and is followed by <see cref="Settle"/>.</summary>
    public LedgerItems Billing { get; }

    public IReadOnlyList<Item> Items => Billing.All;

    public IReadOnlyList<Payment> Payments => _payments.All;

    public IReadOnlyList<Payment> NewPayments => _bookings.NewLines;

    public decimal Credit => _payments.Credit;

    public decimal Outstanding => Items.Where(item => item.IsOpen).Sum(item => item.Outstanding);

    public Item? Find(Guid itemId) => Items.FirstOrDefault(item => item.Id == itemId);

    /// <summary>For a ledger that is only shown.</summary>
    public PayerLedger WithoutStaffTexts() =>
        new(People, Items.Select(item => item.WithoutStaffTexts()), Payments.Select(line => line with { Note = null }), _today);

    public BilledMember Person(Guid id) => People.Single(person => person.MemberId == id);

    public IEnumerable<Item> ItemsOf(Guid personId) => Items.Where(item => item.MemberId == personId);

    /// <summary>The part of the credit that would stay with them if they left the household.</summary>
    public decimal CreditOf(Guid personId) => _payments.Of(personId).Credit;

    /// <summary>The credit that there would be if the item were reopened, and that would then pay it.</summary>
    public decimal CreditAfterReopening(Item item) => Credit + (item.Outstanding == 0 ? _payments.PaidFromCreditOn(item) : 0);

    public bool HasMoneyLeftOf(Guid receiptId) => _payments.LeftOfReceipt(receiptId).Count > 0;

    /// <summary>Why one of its people cannot be deleted, if so.</summary>
    public Error? ObjectionToDeleting(Guid personId)
    {
        if (ItemsOf(personId).Select(item => item.ObjectionToChange()).FirstOrDefault(objection => objection is not null) is { } held)
        {
            return held;
        }

        var hasPayments = CreditOf(personId) != 0 || ItemsOf(personId).Any(item => item.PaidAmount != 0);
        return hasPayments ? LedgerErrors.HasPayments(Person(personId)) : null;
    }

    /// <summary>Tells what billing has done, and lets the credit pay what is payable, oldest first.</summary>
    public void Settle()
    {
        Billing.Announce();
        var credit = Credit;
        if (credit <= 0)
        {
            return;
        }

        foreach (var (item, amount) in Allocation.Spread(credit, Items.Where(item => item.IsPayable).OldestFirst()))
        {
            _bookings.PayFromCredit(item, amount);
        }
    }

    public void Add(List<Charge> charges)
    {
        charges.ForEach(Billing.Add);
        Settle();
    }

    public Result<Unit> Delete(Item item)
    {
        if (item.ObjectionToDeletion() is { } objection)
        {
            return objection;
        }

        Billing.Remove(item);
        return Result.Done;
    }

    /// <summary>Removes an item that is owed a second time. What was paid on it becomes credit. The caller settles.</summary>
    public Result<Unit> RemoveDouble(Item item)
    {
        if (item.ObjectionToChange() is { } objection)
        {
            return objection;
        }

        _bookings.ReturnToCredit(item);
        Billing.Remove(item);
        return Result.Done;
    }

    /// <summary>Makes the same change by hand to each of the items.</summary>
    public Result<Unit> Change(IReadOnlyList<Item> items, ItemChange change, WithCredit withCredit = WithCredit.PayItem)
    {
        foreach (var item in items)
        {
            var editor = new ItemEditor(item, _payments, _bookings, receipt => Allocate(receipt, [item]), _today);
            var changed = editor.Apply(change, suspendIfPayable: withCredit == WithCredit.SuspendItem);
            if (changed.Failed)
            {
                return changed;
            }
        }

        if (withCredit == WithCredit.PayOut)
        {
            _bookings.PayOutCredit();
        }

        Settle();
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

    /// <summary>Credit from before the move. The caller settles.</summary>
    public void BringCredit(Guid personId, decimal amount, Guid receiptId) =>
        _bookings.GiveCredit(new(amount, _today, PaymentMethod.BeforeMove) { Id = receiptId }, personId);

    /// <summary>Takes a payment's surplus out of the credit, up to an amount.</summary>
    /// <returns>How much it has taken.</returns>
    public decimal GiveUpSurplus(Guid receiptId, decimal atMost, string note)
    {
        var taken = 0m;
        foreach (var line in _payments.UnspentSurplusOf(receiptId).TakeWhile(_ => taken < atMost))
        {
            var amount = Math.Min(line.Amount, atMost - taken);
            _bookings.Donate(line with { Amount = amount }, note);
            taken += amount;
        }

        return taken;
    }

    /// <summary>The club pays the credit back.</summary>
    public void PayOutCredit(Guid? receiptId = null) => _bookings.PayOutCredit(receiptId);

    /// <summary>
    /// Takes back what lies here of a payment. Where it has become credit and paid later items, those are open again too. The caller
    /// settles.
    /// </summary>
    public Result<Unit> TakeBack(Guid receiptId, string? reason)
    {
        foreach (var personId in _payments.LeftOfReceipt(receiptId).Select(line => line.MemberId).Distinct())
        {
            var lines = ReversalPlanner.Plan(receiptId, _payments.Of(personId), [.. ItemsOf(personId)]);
            if (lines.Failed)
            {
                return lines.Errors[0];
            }

            foreach (var line in lines.Value)
            {
                _bookings.TakeBack(line, Items.FirstOrDefault(item => item.Id == line.ItemId), reason);
            }
        }

        return Result.Done;
    }

    private Result<Unit> Allocate(Receipt receipt, IReadOnlyList<Item> meantFor)
    {
        if (receipt.FaultOn(_today) is { } fault)
        {
            return fault;
        }

        _bookings.Receive(receipt, meantFor.Union(Items.OldestFirst()).Where(item => item.IsPayable));
        return Result.Done;
    }
}
