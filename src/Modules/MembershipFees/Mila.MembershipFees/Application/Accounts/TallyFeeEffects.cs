using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Application.Accounts;

/// <summary>Counts what a command did to the fees, for the question before it and the notice after it.</summary>
internal sealed class TallyFeeEffects(Consequences consequences)
    : IEventHandler<CyclesBilled>, IEventHandler<CycleRemoved>, IEventHandler<CycleChanged>, IEventHandler<PaymentBooked>
{
    public Task Handle(EventBatch<CyclesBilled> notification, CancellationToken cancellationToken)
    {
        consequences.Add(FeeEffects.Billed, notification.Events.Sum(billed => billed.Count), notification.Events.Sum(billed => billed.Sum));
        return Task.CompletedTask;
    }

    public Task Handle(EventBatch<CycleRemoved> notification, CancellationToken cancellationToken) =>
        Tally(FeeEffects.Removed, notification.Events.Select(removed => removed.Amount));

    public Task Handle(EventBatch<CycleChanged> notification, CancellationToken cancellationToken)
    {
        var changes = notification.Events;
        Tally(
            FeeEffects.Repriced, changes.Select(change => change.After.Amount - change.Before.Amount).Where(difference => difference != 0));
        return Tally(
            FeeEffects.Suspended,
            changes
                .Where(change => change is { Before.Status: not CycleStatus.Suspended, After.Status: CycleStatus.Suspended })
                .Select(change => change.After.Amount));
    }

    public Task Handle(EventBatch<PaymentBooked> notification, CancellationToken cancellationToken)
    {
        var receipts = notification.Events.GroupBy(line => line.ReceiptId, line => line.Amount, (_, amounts) => amounts.Sum()).ToList();
        Tally(FeeEffects.Reversed, receipts.Where(sum => sum < 0).Select(sum => -sum));
        return Tally(FeeEffects.Received, receipts.Where(sum => sum > 0));
    }

    private Task Tally(Effect effect, IEnumerable<decimal> amounts)
    {
        var all = amounts.ToList();
        consequences.Add(effect, all.Count, all.Sum());
        return Task.CompletedTask;
    }
}
