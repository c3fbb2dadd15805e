using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application;

/// <summary>
/// Open items and credit go to the ledger of whoever pays now. Entering a household reprices its running unpaid cycles; leaving one
/// holds from the next cycle.
/// </summary>
internal sealed class FollowHouseholds(BillingStore store, MembershipFeesDbContext database) : IEventHandler<HouseholdChanged>
{
    public async Task Handle(EventBatch<HouseholdChanged> notification, CancellationToken cancellationToken)
    {
        var changes = notification.Events;
        var households = changes.SelectMany(change => new[] { change.Before, change.After }).OfType<HouseholdData>().ToList();
        var members = households.SelectMany(household => household.Members).Select(member => member.MemberId);
        Guid[] ids = [.. members.Union(households.Select(household => household.PayerId))];
        var people = await database.Members.Where(person => ids.Contains(person.MemberId))
            .ToDictionaryAsync(person => person.MemberId, cancellationToken);
        foreach (var change in changes)
        {
            Move(change, people);
        }

        await database.SaveChangesAsync(cancellationToken);
        await MarkPayersAsync([.. people.Values.Where(person => person.HouseholdId is null)], cancellationToken);

        var entered = changes.Where(HasNewcomer).Select(change => change.HouseholdId).ToHashSet();
        await store.ChangeEachAsync(ids, billing => RepriceIfAmong(entered, billing), cancellationToken);
    }

    private static bool HasNewcomer(HouseholdChanged change) => change.After?.Members.Except(change.Before?.Members ?? []).Any() == true;

    private static void Move(HouseholdChanged change, Dictionary<Guid, BilledMember> people)
    {
        foreach (var member in change.Before?.Members ?? [])
        {
            if (people.TryGetValue(member.MemberId, out var person) && person.HouseholdId == change.HouseholdId)
            {
                person.LeaveHousehold();
            }
        }

        foreach (var member in change.After?.Members ?? [])
        {
            people[member.MemberId].EnterHousehold(change.HouseholdId, member.Role, change.After!.PayerId);
        }
    }

    private static void RepriceIfAmong(HashSet<Guid> householdIds, MemberBilling billing)
    {
        if (billing.Member.HouseholdId is { } id && householdIds.Remove(id))
        {
            billing.RepriceHousehold();
        }
    }

    private async Task MarkPayersAsync(List<BilledMember> outsideHouseholds, CancellationToken cancellation)
    {
        Guid?[] ids = [.. outsideHouseholds.Select(person => person.MemberId)];
        var payers = await database.Members.Where(person => person.HouseholdId != null && ids.Contains(person.HouseholdPayerId))
            .Select(person => person.HouseholdPayerId)
            .ToHashSetAsync(cancellation);
        outsideHouseholds.ForEach(person => person.PayForOthers(payers.Contains(person.MemberId)));
        await database.SaveChangesAsync(cancellation);
        database.ChangeTracker.Clear();
    }
}
