using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.MembershipFees.Merging.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Privacy;

namespace Mila.MembershipFees.Merging.Application;

/// <summary>Says what a merge does to the money, for the question before it and the notice after it.</summary>
internal sealed class TallyMergeEffects(LedgerStore ledgers, Consequences consequences)
    : IEventHandler<DoubleRemoved>,
        IEventHandler<GapsLeftUnbilled>,
        IEventHandler<OwnAmountDropped>,
        IEventHandler<PaidBeforeMoveLost>,
        IEventHandler<PersonMerged>
{
    private const int MostNamed = 6;

    public Task Handle(EventBatch<DoubleRemoved> notification, CancellationToken cancellationToken)
    {
        // Those whose amounts differ are the ones to look at.
        var doubles = notification.Events.OrderBy(each => each.Remaining == each.State.Amount).ToList();
        foreach (var (index, removed) in doubles.Take(MostNamed).Index())
        {
            consequences.Add(new($"merge_double_{index}", (_, _) => Describe(removed)), 1, removed.State.Amount);
        }

        var others = doubles.Skip(MostNamed).ToList();
        consequences.Add(MergeEffects.MoreDoubles, others.Count, others.Sum(each => each.State.Amount));
        consequences.Add(MergeEffects.Freed, doubles.Count(each => each.Paid > 0), doubles.Sum(each => each.Paid));
        return Task.CompletedTask;
    }

    public Task Handle(EventBatch<GapsLeftUnbilled> notification, CancellationToken cancellationToken)
    {
        consequences.Add(MergeEffects.Unbilled, notification.Events.Sum(gaps => gaps.Count));
        return Task.CompletedTask;
    }

    public Task Handle(EventBatch<OwnAmountDropped> notification, CancellationToken cancellationToken)
    {
        foreach (var (name, dropped, kept) in notification.Events)
        {
            var words = Phrase.Of("{0}: the own amount of {1:C} goes on, and that of {2:C} ends.", name, kept, dropped);
            consequences.Add(new("merge_own_amount", (_, _) => words), 1, dropped);
        }

        return Task.CompletedTask;
    }

    public Task Handle(EventBatch<PaidBeforeMoveLost> notification, CancellationToken cancellationToken)
    {
        consequences.Add(MergeEffects.PaidBeforeMoveLost, notification.Events.Count, notification.Events.Sum(lost => lost.Sum));
        return Task.CompletedTask;
    }

    public async Task Handle(EventBatch<PersonMerged> notification, CancellationToken cancellationToken)
    {
        foreach (var id in notification.Events.Select(merged => merged.KeptId))
        {
            var ledger = (await ledgers.ReadAsync(id, cancellationToken))!;
            var open = ledger.ItemsOf(id).Where(item => item.IsOpen).Sum(item => item.Outstanding);
            consequences.Add(MergeEffects.OpenAfterwards, 1, open);
            consequences.Add(MergeEffects.CreditAfterwards, ledger.CreditOf(id) > 0 ? 1 : 0, ledger.CreditOf(id));
        }
    }

    private static Phrase Describe(DoubleRemoved removed)
    {
        var (name, amount, status) = (removed.Name, removed.State.Amount, removed.State.Status.Badge(removed.Paid).Label);
        return removed.Remaining is { } remaining
            ? Phrase.Of("{0} was billed twice: {1:C} ({2}) goes, {3:C} stays.", name, amount, status, remaining)
            : Phrase.Of("{0}: {1:C} ({2}) gives way to a cycle of the chosen fee.", name, amount, status);
    }
}
