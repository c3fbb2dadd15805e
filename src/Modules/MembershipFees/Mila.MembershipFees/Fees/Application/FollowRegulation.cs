using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.Fees.Application;

/// <summary>A change of the regulation holds from the next cycle, so those that were billed ahead follow it.</summary>
internal sealed class FollowRegulation(BillingStore store, MembershipFeesDbContext database, ClubClock clock)
    : IEventHandler<FeeTypeDefined>, IEventHandler<CeilingDefined>, IEventHandler<SettingChanged>
{
    public async Task Handle(EventBatch<FeeTypeDefined> notification, CancellationToken cancellationToken)
    {
        var changed = notification.Events.Where(defined => defined is { Before: not null, After: not null }).ToList();
        if (changed.Count == 0)
        {
            return;
        }

        Guid?[] expiring =
        [
            .. changed.Where(defined => defined.Before!.Options.SuccessorAfter != defined.After!.Options.SuccessorAfter)
                .Select(defined => defined.FeeTypeId),
        ];
        var members = await database.Fees.Where(fee => expiring.Contains(fee.FeeTypeId))
            .Select(fee => fee.MemberId)
            .ToListAsync(cancellationToken);
        await ReviewAsync(members, cancellationToken);
    }

    public Task Handle(EventBatch<CeilingDefined> notification, CancellationToken cancellationToken) => ReviewAsync([], cancellationToken);

    public Task Handle(EventBatch<SettingChanged> notification, CancellationToken cancellationToken)
    {
        Setting[] pricing = [FeeSettings.AgeCounts, FeeSettings.FirstDueAfterDays];
        return notification.Events.Any(changed => pricing.Contains(changed.Setting))
            ? ReviewAsync([], cancellationToken)
            : Task.CompletedTask;
    }

    // Saving a member's fees reviews what was billed ahead.
    private async Task ReviewAsync(List<Guid> furtherMembers, CancellationToken cancellation)
    {
        var today = clock.Today;
        var billedAhead = await database.Cycles.Where(cycle => cycle.CycleEnd > today && cycle.CycleStart > today && !cycle.IsTouched)
            .Select(cycle => cycle.MemberId)
            .ToListAsync(cancellation);
        await store.ChangeEachAsync(billedAhead.Concat(furtherMembers), billing => billing.BillDue(), cancellation);
    }
}
