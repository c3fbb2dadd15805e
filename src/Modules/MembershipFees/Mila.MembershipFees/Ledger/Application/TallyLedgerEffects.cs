using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Ledger.Application;

/// <summary>Counts what a command did to the ledgers, for the question before it and the notice after it.</summary>
internal sealed class TallyLedgerEffects(Consequences consequences)
    : IEventHandler<CyclesBilled>,
        IEventHandler<CycleRemoved>,
        IEventHandler<ChargeChanged>,
        IEventHandler<ItemChanged>,
        IEventHandler<ItemsPaidBeforeMove>,
        IEventHandler<RepricingDeferred>,
        IEventHandler<PaymentBooked>
{
    public Task Handle(EventBatch<RepricingDeferred> notification, CancellationToken cancellationToken)
    {
        Tally(LedgerEffects.Deferred, notification.Events.DistinctBy(deferred => deferred.CycleId).Select(deferred => deferred.Amount));
        return Task.CompletedTask;
    }

    public Task Handle(EventBatch<ChargeChanged> notification, CancellationToken cancellationToken)
    {
        var changes = notification.Events;
        Tally(LedgerEffects.Charged, changes.Where(change => change.Before is null).Select(change => change.After!.Amount!.Value));
        Tally(LedgerEffects.ChargesRemoved, changes.Where(change => change.After is null).Select(change => change.Before!.Amount!.Value));
        return Task.CompletedTask;
    }

    public Task Handle(EventBatch<CyclesBilled> notification, CancellationToken cancellationToken)
    {
        var billed = notification.Events;
        consequences.Add(LedgerEffects.Billed, billed.Sum(cycles => cycles.Count), billed.Sum(cycles => cycles.Sum));
        return Task.CompletedTask;
    }

    public Task Handle(EventBatch<ItemsPaidBeforeMove> notification, CancellationToken cancellationToken)
    {
        foreach (var marked in notification.Events)
        {
            consequences.Add(marked.IsPaid ? LedgerEffects.PaidBeforeMove : LedgerEffects.NotPaidBeforeMove, marked.Count, marked.Sum);
        }

        return Task.CompletedTask;
    }

    public Task Handle(EventBatch<CycleRemoved> notification, CancellationToken cancellationToken)
    {
        Tally(LedgerEffects.Removed, notification.Events.Select(removed => removed.Amount));
        return Task.CompletedTask;
    }

    public Task Handle(EventBatch<ItemChanged> notification, CancellationToken cancellationToken)
    {
        var repriced = notification.Events.Where(change => change.After.Amount != change.Before.Amount);
        Tally(LedgerEffects.Repriced, repriced.Select(change => change.After.Amount - change.Before.Amount));

        var suspended = notification.Events
            .Where(change => change.Before.Status != ItemStatus.Suspended && change.After.Status == ItemStatus.Suspended);
        Tally(LedgerEffects.Suspended, suspended.Select(change => change.After.Amount));
        return Task.CompletedTask;
    }

    public Task Handle(EventBatch<PaymentBooked> notification, CancellationToken cancellationToken)
    {
        var payOuts = notification.Events.Where(line => line.IsPayOut).Select(line => line.Amount).ToList();
        Tally(LedgerEffects.CreditPaidOut, payOuts.Where(amount => amount < 0).Select(amount => -amount));
        Tally(LedgerEffects.PayOutUndone, payOuts.Where(amount => amount > 0));

        var byIsBrought = notification.Events.ToLookup(line => line is { Method: PaymentMethod.BeforeMove, Amount: > 0 });
        Tally(LedgerEffects.CreditBrought, byIsBrought[true].Select(line => line.Amount));
        Tally(LedgerEffects.Donated, notification.Events.Where(line => line.IsDonated).Select(line => -line.Amount));
        var receipts = byIsBrought[false].Where(line => !line.IsPayOut && !line.IsDonated)
            .GroupBy(line => line.ReceiptId)
            .Select(lines => lines.Sum(line => line.Amount))
            .ToList();
        Tally(LedgerEffects.Reversed, receipts.Where(sum => sum < 0).Select(sum => -sum));
        Tally(LedgerEffects.Received, receipts.Where(sum => sum > 0));

        var toCredit = byIsBrought[false].Where(line => line.Method != PaymentMethod.Credit && line.ItemId is null && line.Amount > 0);
        Tally(LedgerEffects.BecameCredit, toCredit.Where(line => !line.IsPayOut).Select(line => line.Amount));

        // Credit that comes back from an item and pays it again has changed nothing.
        var fromCredit = notification.Events.Where(line => line.Method == PaymentMethod.Credit && line.ItemId is not null)
            .GroupBy(line => line.ItemId)
            .Select(lines => lines.Sum(line => line.Amount));
        Tally(LedgerEffects.PaidFromCredit, fromCredit.Where(sum => sum > 0));
        return Task.CompletedTask;
    }

    private void Tally(Effect effect, IEnumerable<decimal> amounts)
    {
        var all = amounts.ToList();
        consequences.Add(effect, all.Count, all.Sum());
    }
}
