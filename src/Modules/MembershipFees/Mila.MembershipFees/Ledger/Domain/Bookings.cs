namespace Mila.MembershipFees.Ledger.Domain;

/// <summary>
/// The single steps of a <see cref="PayerLedger"/>. Each keeps an item and the payment lines in step, and raises its event.
/// None checks a rule: the ledger has done that.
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

    /// <summary>Pays the items in the order given. What is left is credit.</summary>
    public void Receive(Receipt receipt, IEnumerable<Item> items)
    {
        var left = receipt.Amount;
        foreach (var (item, amount) in Allocation.Spread(receipt.Amount, items))
        {
            Book(receipt, item, amount);
            left -= amount;
        }

        Book(receipt, null, left);
    }

    public void PayFromCredit(Item item, decimal amount)
    {
        var move = new Receipt(amount, today, PaymentMethod.Credit);
        Book(move, item, amount);
        Book(move, null, -amount);
    }

    public void PayOutCredit()
    {
        var payOut = new Receipt(-payments.Credit, today, PaymentMethod.Transfer);
        Book(payOut, null, payOut.Amount, isPayOut: true);
    }

    /// <param name="item">The line's; null for a line of the credit.</param>
    public void TakeBack(Payment line, Item? item, string? reason)
    {
        var reversal = new Receipt(-line.Amount, today, line.Method, reason) { Id = line.ReceiptId };
        Book(reversal, item, -line.Amount);
        if (line.IsFromCredit)
        {
            Book(reversal, null, line.Amount);
        }
        else
        {
            raise(new PaymentTakenBack(line.ReceiptId));
        }
    }

    private void Book(Receipt receipt, Item? item, decimal amount, bool isPayOut = false)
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
        var line = new Payment(
            Ids.Next(),
            item?.MemberId ?? payerId,
            receipt.Id,
            item?.Id,
            cycle?.CycleStart,
            cycle?.CycleEnd,
            amount,
            receipt.On,
            receipt.Method,
            TypedText.Line(receipt.Note));
        payments.Add(line);
        _newLines.Add(line);
        raise(new PaymentBooked(line.MemberId, receipt.Id, item?.Id, amount, receipt.On, receipt.Method, isPayOut));
    }
}
