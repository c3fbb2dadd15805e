using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Fees.Application;

/// <summary>Lets the member leave on a copy of the fees, so the estimate is what billing will do.</summary>
internal sealed class LeavingCostEstimate(BillingStore store, MembershipFeesDbContext database) : ILeavingCosts
{
    public async Task<int> FeeYearStartsAsync(Guid memberId, Guid? groupId, CancellationToken cancellation)
    {
        var fees = await database.Fees.AsNoTracking().Where(fee => fee.MemberId == memberId).OrderBy(fee => fee.Position)
            .ToListAsync(cancellation);
        var types = await database.FeeTypes.AsNoTracking().ToListAsync(cancellation);
        var ofGroup = types.Where(type => groupId is not null && type.Options.GroupId == groupId).Select(type => (Guid?)type.Id);
        var fee = fees.FindLast(fee => ofGroup.Contains(fee.FeeTypeId)) ?? fees.Find(fee => fee.FeeTypeId is not null);
        return fee?.YearStarts ?? 1;
    }

    public async Task<LeavingCosts> EstimateAsync(MemberRecord member, GroupPlace? place, DateOnly lastDay, CancellationToken cancellation)
    {
        if (await store.CopyAsync(member.Id, cancellation) is not { } billing)
        {
            return new([], 0, null);
        }

        if (place is null)
        {
            billing.CorrectDates(member.Data with { ExitDate = lastDay });
        }
        else
        {
            new FurtherFees(billing).FollowPlace(new(place, place with { Until = lastDay }));
        }

        // A household's prices hang on each other, so all of its fees are billed.
        foreach (var fee in billing.Payer.Fees)
        {
            fee.BillAhead(lastDay, DateOnly.MaxValue);
        }

        billing.Payer.Settle();
        var costs = CostsOf(billing, place?.GroupId, lastDay);
        return place is null && costs.Payer is null ? WithHousehold(costs, billing, lastDay) : costs;
    }

    private static LeavingCosts WithHousehold(LeavingCosts costs, MemberBilling payer, DateOnly lastDay)
    {
        var others = payer.Payer.Members.Where(each => each != payer).Select(each => each.Member).ToList();
        return costs with
        {
            OwedForOthers = others.SelectMany(other => payer.Ledger.ItemsOf(other.MemberId))
                .Where(item => item.IsOpen && ((item as Cycle)?.CycleStart ?? item.DueOn) <= lastDay)
                .Sum(item => item.Outstanding),
            StaysPayer = others.Exists(other => !other.HasLeftBefore(lastDay.AddDays(1))),
        };
    }

    private static LeavingCosts CostsOf(MemberBilling billing, Guid? groupId, DateOnly lastDay)
    {
        var ledger = billing.Ledger;
        var items = ledger.ItemsOf(billing.Member.MemberId)
            .Where(item => groupId is null || (item is Cycle cycle && billing.Terms.Types[cycle.FeeTypeId].Options.GroupId == groupId))
            .ToList();

        // A cycle that was billed ahead outlasts the exit once it is paid, invoiced or in a run.
        var beyond = billing.Timelines()
            .SelectMany(timeline => timeline.Cycles.Where(cycle => cycle.CycleStart > lastDay && timeline.HasEndedBefore(cycle.CycleStart)))
            .Where(cycle => cycle.Status != ItemStatus.Suspended && items.Contains(cycle))
            .ToList();
        var owed = items.Except(beyond)
            .Where(item => item.IsOpen && item.Outstanding > 0)
            .OrderBy(item => item.DueOn)
            .Select(item => new OwedAmount(TextOf(item), item.DueOn, item.Outstanding, item.IsReserved));
        var paysForThemself = ledger.Payer == billing.Member;
        return new([.. owed], paysForThemself && groupId is null ? ledger.Credit : 0, paysForThemself ? null : ledger.Payer.MemberName)
        {
            BilledBeyond = beyond.Sum(cycle => cycle.Amount),
        };

        Phrase TextOf(Item item) =>
            item is Cycle cycle ? new("{0} {1}", [billing.Terms.Types[cycle.FeeTypeId].Name, cycle.Period.Name]) : ((Charge)item).Words;
    }
}
