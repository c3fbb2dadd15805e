using MediatR;

namespace Mila.MembershipFees.Domain;

// Money coming in, and going back.
internal sealed partial class FeeAccount
{
    /// <summary>Pays the cycles that the money was meant for, then the other open ones, oldest first. What is left is credit.</summary>
    public Result<Unit> Receive(Receipt receipt, IReadOnlyList<Cycle> meantFor, DateOnly today)
    {
        if (meantFor.FirstOrDefault(cycle => cycle.ReservedFor is not null)?.ReservedFor is { } run)
        {
            return FeeErrors.Reserved(run);
        }

        if (receipt.FaultOn(today) is { } fault)
        {
            return fault;
        }

        var left = receipt.Amount;
        foreach (var cycle in meantFor.Union(History.OrderBy(cycle => cycle.CycleStart)).Where(cycle => cycle.IsPayable))
        {
            left -= Book(receipt, cycle, Math.Min(left, cycle.Rest));
        }

        Book(receipt, null, left);
        return Result.Done;
    }

    /// <summary>Takes a whole payment back. Where it has become credit and paid later cycles, those are open again too.</summary>
    public Result<Unit> Reverse(Guid receiptId, DateOnly today, string? reason = null)
    {
        var standing = Standing(line => line.ReceiptId == receiptId && line.Method != PaymentMethod.Credit);
        if (standing.Count == 0)
        {
            return Error.Conflict("already_reversed", Phrase.Of("This payment has been taken back already."));
        }

        standing.ForEach(line => TakeBack(line, today, reason));
        var paidFromCredit = Standing(line => line is { Method: PaymentMethod.Credit, CycleId: not null });
        foreach (var spent in paidFromCredit.OrderByDescending(line => line.CycleStart))
        {
            TakeBack(spent with { Amount = Math.Clamp(-Credit, 0, spent.Amount) }, today, reason);
        }

        return Credit >= 0
            ? Result.Done
            : Error.Conflict("credit_paid_out", Phrase.Of("Part of this payment has been paid back to the member. Take that back first."));
    }

    /// <summary>The club pays the member's credit back.</summary>
    public void PayOutCredit(DateOnly today) => Book(new(-Credit, today, PaymentMethod.Transfer), null, -Credit);

    /// <summary>For a program that states how much has been paid in all.</summary>
    public Result<Unit> SetPaidAmount(Cycle cycle, decimal paid, DateOnly on, PaymentMethod method, DateOnly today)
    {
        if (paid < cycle.PaidAmount)
        {
            ReversePaymentsOf(cycle, today);
        }

        if (paid == cycle.PaidAmount)
        {
            return Result.Done;
        }

        Change(cycle, cycle.Resume);
        return Receive(new(paid - cycle.PaidAmount, on, method), [cycle], today);
    }

    private void ReversePaymentsOf(Cycle cycle, DateOnly today) =>
        Standing(line => line.CycleId == cycle.Id).ForEach(line => TakeBack(line, today, null));

    private void SpendCreditOn(IEnumerable<Cycle> cycles, DateOnly today)
    {
        foreach (var cycle in cycles.Where(cycle => Credit > 0 && cycle.IsPayable))
        {
            var spending = new Receipt(Math.Min(Credit, cycle.Rest), today, PaymentMethod.Credit);
            Book(spending, cycle, spending.Amount);
            Book(spending, null, -spending.Amount);
        }
    }

    /// <summary>One line for each receipt and cycle, with what reversals have left of it.</summary>
    private List<Payment> Standing(Func<Payment, bool> match) =>
    [
        .. Payments.Where(match).GroupBy(line => (line.ReceiptId, line.CycleId))
            .Select(lines => lines.First() with { Amount = lines.Sum(line => line.Amount) }).Where(line => line.Amount != 0),
    ];

    private void TakeBack(Payment line, DateOnly today, string? reason)
    {
        var reversal = new Receipt(-line.Amount, today, line.Method, reason) { Id = line.ReceiptId };
        Book(reversal, History.Find(cycle => cycle.Id == line.CycleId), -line.Amount);
        if (line.Method == PaymentMethod.Credit)
        {
            Book(reversal, null, line.Amount);
        }
    }

    private decimal Book(Receipt receipt, Cycle? cycle, decimal amount)
    {
        if (amount == 0)
        {
            return 0;
        }

        if (cycle is null)
        {
            Credit += amount;
        }
        else if (cycle.ReservedFor is { } run)
        {
            throw new RuleViolationException(FeeErrors.Reserved(run));
        }
        else
        {
            Change(cycle, () => cycle.Pay(amount, receipt.On));
        }

        var line = new Payment(
            Ids.Next(),
            MemberId,
            receipt.Id,
            cycle?.Id,
            cycle?.CycleStart,
            cycle?.CycleEnd,
            amount,
            receipt.On,
            receipt.Method,
            TypedText.Line(receipt.Note));
        _payments?.Add(line);
        Unsaved.NewPayments.Add(line);
        Raise(new PaymentBooked(MemberId, receipt.Id, cycle?.Id, amount, receipt.On, receipt.Method));
        return amount;
    }
}
