using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application;

/// <summary>Running unpaid cycles follow a member's new fee type, and a type's or a ceiling's new amount if that was asked for.</summary>
internal sealed class RepriceRunningCycles(BillingStore store, MembershipFeesDbContext database, ClubClock clock)
    : IEventHandler<FeeTypeChanged>, IEventHandler<AmountAppliedToRunningCycles>, IEventHandler<CeilingsAppliedToRunningCycles>
{
    // A planned change lies after the latest cycle, and one by age was billed as such.
    public Task Handle(EventBatch<FeeTypeChanged> notification, CancellationToken cancellationToken)
    {
        var atOnce = notification.Events.Where(change => change.PlannedFor is null && change.NewTypeId is not null)
            .ToLookup(change => change.MemberId, change => change.FeeId);
        return store.ChangeEachAsync(
            atOnce.Select(fees => fees.Key), billing => FollowTypes(atOnce[billing.Member.MemberId], billing), cancellationToken);
    }

    public async Task Handle(EventBatch<AmountAppliedToRunningCycles> notification, CancellationToken cancellationToken)
    {
        var today = clock.Today;
        foreach (var typeId in notification.Events.Select(applied => applied.FeeTypeId))
        {
            var members = await database.Cycles.Where(
                cycle => cycle.CycleEnd >= today && cycle.FeeTypeId == typeId && cycle.PaidAmount == 0)
                .Select(cycle => cycle.MemberId)
                .ToListAsync(cancellationToken);
            await store.ChangeEachAsync(members, billing => FollowAmountOf(typeId, billing), cancellationToken);
        }
    }

    public async Task Handle(EventBatch<CeilingsAppliedToRunningCycles> notification, CancellationToken cancellationToken)
    {
        var members = await database.Members.Where(member => member.HouseholdPayerId != null && member.HouseholdId != null)
            .Select(member => member.MemberId)
            .ToListAsync(cancellationToken);
        var typeIds = notification.Events.SelectMany(applied => applied.FeeTypeIds).ToHashSet();
        await store.ChangeEachAsync(members, billing => billing.RepriceHousehold(typeIds.Contains), cancellationToken);
    }

    private static void FollowTypes(IEnumerable<Guid> feeIds, MemberBilling billing)
    {
        foreach (var feeId in feeIds.Distinct())
        {
            billing.Find(feeId)?.FollowType();
        }
    }

    private static void FollowAmountOf(Guid typeId, MemberBilling billing)
    {
        foreach (var fee in billing.Fees)
        {
            fee.FollowAmountOf(typeId);
        }

        billing.RepriceHousehold(otherId => billing.Terms.Affects(billing.Terms.Types[typeId], otherId));
    }
}
