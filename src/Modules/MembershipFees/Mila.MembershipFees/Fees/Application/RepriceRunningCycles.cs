using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application;

/// <summary>Running unpaid cycles follow a member's new fee type, and a type's new amount if that was asked for.</summary>
internal sealed class RepriceRunningCycles(BillingStore store, MembershipFeesDbContext database, ClubClock clock)
    : IEventHandler<FeeTypeChanged>, IEventHandler<AmountAppliedToRunningCycles>
{
    // A planned change lies after the latest cycle, and one by age was billed as such.
    public Task Handle(EventBatch<FeeTypeChanged> notification, CancellationToken cancellationToken)
    {
        var atOnce = notification.Events.Where(change => change.PlannedFor is null && change.NewTypeId is not null);
        return store.ChangeEachAsync(atOnce.Select(change => change.MemberId), billing => billing.FollowType(), cancellationToken);
    }

    public async Task Handle(EventBatch<AmountAppliedToRunningCycles> notification, CancellationToken cancellationToken)
    {
        var today = clock.Today;
        foreach (var typeId in notification.Events.Select(applied => applied.FeeTypeId))
        {
            var members = await database.Items.Matching(new OpenItems()).OfType<Cycle>()
                .Where(cycle => cycle.CycleEnd >= today && cycle.FeeTypeId == typeId)
                .Where(cycle => database.FeeTypes.Any(type => type.Id == typeId && type.Amount != cycle.Amount))
                .Select(cycle => cycle.MemberId)
                .ToListAsync(cancellationToken);
            await store.ChangeEachAsync(members, billing => billing.FollowAmountOf(typeId), cancellationToken);
        }
    }
}
