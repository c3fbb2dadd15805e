using MediatR;

namespace Mila.MembershipFees.Ledger.Domain;

/// <summary>
/// What the treasurer does to one item by hand, step by step. It leaves the credit alone: the ledger spends that after the last step.
/// </summary>
internal sealed class ItemEditor(Item item, PaymentLines payments, Bookings bookings, Func<Receipt, Result<Unit>> receive, DateOnly today)
{
    // Reopening comes before a new amount, and paying after it.
    public Result<Unit> Apply(ItemChange change, bool suspendIfPayable)
    {
        var status = change.Status == item.Status ? null : change.Status;
        var paid = change.PaidAmount == item.PaidAmount ? null : change.PaidAmount;
        if (item.IsReserved && (status is not null || paid is not null))
        {
            return LedgerErrors.Reserved(item);
        }

        if (status == ItemStatus.Unpaid && item.Amount > 0)
        {
            Reopen();
            status = null;
        }

        var payment = new Receipt(0, change.PaidOn ?? today, change.Method);
        return Rewrite(change.Details)
            .Then(_ => Edit(change.Amount ?? item.Amount, change.Notes.Or(item.Notes)))
            .Then(_ => SetPaidAmount(paid, payment))
            .Then(_ => SetStatus(status, payment))
            .Then(_ => suspendIfPayable && item.IsPayable ? Suspend() : Result.Done);
    }

    private Result<Unit> Rewrite(ChargeDetails? typed)
    {
        if (typed is null || item is not Charge charge)
        {
            return Result.Done;
        }

        var details = typed.Check(needsText: charge.Cause == ChargeCause.Typed);
        if (details.Failed || details.Value == charge.Details)
        {
            return details.Map(_ => Unit.Value);
        }

        if ((charge.ObjectionToChange() ?? charge.ObjectionToEdit(details.Value.Amount!.Value, charge.Notes)) is { } objection)
        {
            return objection;
        }

        if (charge.Status == ItemStatus.Paid)
        {
            return LedgerErrors.PaidChargeStays;
        }

        bookings.Rewrite(charge, details.Value);
        return Result.Done;
    }

    private Result<Unit> Suspend()
    {
        if (item.IsInvoiced)
        {
            return LedgerErrors.Invoiced(item);
        }

        bookings.Change(item, item.Suspend);
        return Result.Done;
    }

    private void Reopen()
    {
        bookings.Change(item, item.Resume);
        if (item.Status == ItemStatus.Paid)
        {
            TakeBack(item.PaidAmount);
        }
    }

    private Result<Unit> Edit(decimal typedAmount, string? typedNotes)
    {
        var amount = Money.Check(typedAmount);
        if (amount.Failed)
        {
            return amount.Errors[0];
        }

        var notes = TypedText.Lines(typedNotes);
        if (item.ObjectionToEdit(amount.Value, notes) is { } objection)
        {
            return objection;
        }

        if (amount.Value != item.Amount || notes != item.Notes)
        {
            bookings.Change(item, () => item.Edit(amount.Value, notes));
        }

        return Result.Done;
    }

    private Result<Unit> SetPaidAmount(decimal? stated, Receipt payment)
    {
        if (stated is not { } paid)
        {
            return Result.Done;
        }

        var amount = Money.Check(paid);
        if (amount.Failed)
        {
            return amount.Errors[0];
        }

        if (paid > 0)
        {
            bookings.Change(item, item.Resume);
        }

        if (paid > item.PaidAmount)
        {
            return receive(payment with { Amount = paid - item.PaidAmount });
        }

        TakeBack(item.PaidAmount - paid);
        return Result.Done;
    }

    private Result<Unit> SetStatus(ItemStatus? status, Receipt payment)
    {
        if (status is null || status == item.Status)
        {
            return Result.Done;
        }

        if (status == ItemStatus.Suspended)
        {
            return Suspend();
        }

        if (status == ItemStatus.Unpaid && item.Amount == 0 && item.Status == ItemStatus.Paid)
        {
            return LedgerErrors.NothingToPay;
        }

        if (status == ItemStatus.Unpaid)
        {
            Reopen();
            return Result.Done;
        }

        bookings.Change(item, item.Resume);
        return item.Outstanding > 0 ? receive(payment with { Amount = item.Outstanding }) : Result.Done;
    }

    // The newest payment first, and what came from the credit last: that would only pay the item again.
    private void TakeBack(decimal amount)
    {
        foreach (var line in payments.LeftOn(item).AsEnumerable().Reverse().OrderBy(line => line.IsFromCredit))
        {
            var part = Math.Min(amount, line.Amount);
            if (part > 0)
            {
                bookings.TakeBack(line with { Amount = part }, item, reason: null);
                amount -= part;
            }
        }
    }
}
