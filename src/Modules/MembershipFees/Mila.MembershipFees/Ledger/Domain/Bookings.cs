namespace Mila.MembershipFees.Ledger.Domain;

/// <summary>
/// The single steps of a <see cref="PayerLedger"/>. Each keeps an item and the payment lines in step, and raises its event.
/// None checks a rule: the ledger has done that. Each person's lines add up by themselves, so a household can part at any time.
/// </summary>
internal sealed class Bookings(Guid payerId, PaymentLines payments, DateOnly today, Action<IDomainEvent> raise)
{
    private readonly List<Payment> _newLines = [];

    public IReadOnlyList<Payment> NewLines => _newLines;

    public void Change(Item item, Action change)
    {
        var before = item.State;
        change();
        if (item.State != before)
        {
            raise(new ItemChanged(item.MemberId, item.Id, item.Title, before, item.State));
        }
    }

    public void Rewrite(Charge charge, ChargeDetails details)
    {
        var before = charge.Details;
        charge.Rewrite(details);
        raise(new ChargeChanged(charge.MemberId, charge.Cause, before, charge.Details));
    }

    /// <summary>Pays the items in the order given. What is left is the payer's credit.</summary>
    public void Receive(Receipt receipt, IEnumerable<Item> items)
    {
        var left = receipt.Amount;
        foreach (var (item, amount) in Allocation.Spread(receipt.Amount, items))
        {
            Book(receipt, item.MemberId, item, amount);
            left -= amount;
        }

        Book(receipt, payerId, null, left);
    }

    public void GiveCredit(Receipt receipt, Guid personId) => Book(receipt, personId, null, receipt.Amount);

    public void PayFromCredit(Item item, decimal amount)
    {
        PassCreditTo(item.MemberId, amount - payments.Of(item.MemberId).Credit);
        var move = new Receipt(amount, today, PaymentMethod.Credit);
        Book(move, item.MemberId, item, amount);
        Book(move, item.MemberId, null, -amount);
    }

    public void PayOutCredit(Guid? receiptId = null)
    {
        var payOut = new Receipt(-payments.Credit, today, PaymentMethod.Transfer) { Id = receiptId ?? Ids.Next() };
        foreach (var (personId, credit) in payments.CreditByPerson())
        {
            Book(payOut, personId, null, -credit, isPayOut: true);
        }
    }

    /// <param name="item">The line's; null for a line of the credit.</param>
    public void TakeBack(Payment line, Item? item, string? reason)
    {
        var reversal = new Receipt(-line.Amount, today, line.Method, reason) { Id = line.ReceiptId };
        Book(reversal, line.MemberId, item, -line.Amount, isPayOut: line.Amount < 0);
        if (line.IsFromCredit)
        {
            Book(reversal, line.MemberId, null, line.Amount);
        }
        else
        {
            raise(new PaymentTakenBack(line.ReceiptId));
        }
    }

    /// <param name="line">A payment's line of the credit, with the amount that was meant as a donation.</param>
    public void Donate(Payment line, string note)
    {
        Add(line with { Id = Ids.Next(), Amount = -line.Amount, PaidOn = today, Note = note, IsPassedOn = false });
        raise(new PaymentBooked(line.MemberId, line.ReceiptId, null, -line.Amount, today, line.Method) { IsDonated = true });
        raise(new PaymentTakenBack(line.ReceiptId));
    }

    /// <summary>Makes credit of all that pays an item. It keeps its payments' ids, so that each can still be taken back.</summary>
    public void ReturnToCredit(Item item)
    {
        foreach (var line in payments.LeftOn(item))
        {
            var moved = line with { PaidOn = today, Note = null, IsPassedOn = !line.IsFromCredit };
            item.Pay(-line.Amount, today);
            Add(moved with { Id = Ids.Next(), Amount = -line.Amount });
            Add(moved with { Id = Ids.Next(), ItemId = null, CycleStart = null, CycleEnd = null });
        }
    }

    // The money keeps the id of the payment that brought it, so that taking that payment back finds it with its new holder.
    private void PassCreditTo(Guid personId, decimal needed)
    {
        foreach (var (holderId, credit) in payments.CreditByPerson().Where(holder => holder.PersonId != personId))
        {
            var toPass = Math.Min(needed, credit);
            if (toPass <= 0)
            {
                return;
            }

            needed -= toPass;
            raise(new CreditPassedOn(holderId, personId, toPass));
            foreach (var surplus in payments.Of(holderId).SurplusesNewestFirst())
            {
                var amount = Math.Min(toPass, surplus.Amount);
                if (amount > 0)
                {
                    var passed = surplus with { PaidOn = today, Note = null, IsPassedOn = true };
                    Add(passed with { Id = Ids.Next(), Amount = -amount });
                    Add(passed with { Id = Ids.Next(), Amount = amount, MemberId = personId });
                    toPass -= amount;
                }
            }
        }
    }

    private void Book(Receipt receipt, Guid personId, Item? item, decimal amount, bool isPayOut = false)
    {
        if (amount == 0)
        {
            return;
        }

        if (item is not null)
        {
            Change(item, () => item.Pay(amount, receipt.On));
        }

        var cycle = item as Cycle;
        Add(new(
            Ids.Next(),
            personId,
            receipt.Id,
            item?.Id,
            cycle?.CycleStart,
            cycle?.CycleEnd,
            amount,
            receipt.On,
            receipt.Method,
            TypedText.Line(receipt.Note)));
        raise(new PaymentBooked(personId, receipt.Id, item?.Id, amount, receipt.On, receipt.Method, isPayOut));
    }

    private void Add(Payment line)
    {
        payments.Add(line);
        _newLines.Add(line);
    }
}
