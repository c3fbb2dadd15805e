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
internal sealed class FollowHouseholds(BillingStore store, MembershipFeesDbContext database, Consequences consequences)
    : IEventHandler<HouseholdChanged>
{
    private static readonly Effect OtherPayer = new("items_to_other_payer", (count, sum) => Phrase.Count(
        count,
        "{0} open item of {1:C} is now asked of another payer, unless a debit run holds it.",
        "{0} open items, together {1:C}, are now asked of another payer, but for those that a debit run holds.",
        sum));

    private static readonly Effect KeptPrice = new("household_prices_kept", (count, sum) => Phrase.Count(
        count,
        "{0} running fee cycle keeps its household price of {1:C}. If the household was a mistake, regenerate that member’s cycles.",
        "{0} running fee cycles keep their household prices, together {1:C}. If the household was a mistake, regenerate them.",
        sum));

    public async Task Handle(EventBatch<HouseholdChanged> notification, CancellationToken cancellationToken)
    {
        var changes = notification.Events;
        var households = changes.SelectMany(change => new[] { change.Before, change.After }).OfType<HouseholdData>().ToList();
        var members = households.SelectMany(household => household.Members).Select(member => member.MemberId);
        Guid[] ids = [.. members.Union(households.Select(household => household.PayerId))];
        var people = await database.Members.Where(person => ids.Contains(person.MemberId))
            .ToDictionaryAsync(person => person.MemberId, cancellationToken);
        var earlierPayers = people.ToDictionary(person => person.Key, person => person.Value.PayerId);
        foreach (var change in changes)
        {
            Move(change, people);
        }

        await database.SaveChangesAsync(cancellationToken);
        await MarkPayersAsync([.. people.Values.Where(person => person.HouseholdId is null)], cancellationToken);

        var leavers = changes.Where(change => !change.IsCorrection).SelectMany(LeaversOf).ToHashSet();
        var repriced = changes.Where(change => change.IsCorrection || HasNewcomer(change)).Select(change => change.HouseholdId).ToHashSet();
        await store.ChangeEachAsync(
            ids,
            billing =>
            {
                Tally(billing, earlierPayers[billing.Member.MemberId], hasLeft: leavers.Contains(billing.Member.MemberId));
                RepriceIfAmong(repriced, billing);
            },
            cancellationToken);
    }

    private static IEnumerable<Guid> LeaversOf(HouseholdChanged change) => (change.Before?.Members ?? [])
        .Select(member => member.MemberId)
        .Except(change.After?.Members.Select(member => member.MemberId) ?? []);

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

    private void Tally(MemberBilling billing, Guid earlierPayerId, bool hasLeft)
    {
        var items = billing.Ledger.ItemsOf(billing.Member.MemberId).ToList();
        var moved = items.FindAll(item => item.IsOpen && billing.Member.PayerId != earlierPayerId && !store.IsNewMember(item.MemberId));
        consequences.Add(OtherPayer, moved.Count, moved.Sum(item => item.Outstanding));
        var kept = items.OfType<Cycle>()
            .Where(cycle => hasLeft && billing.Member.HouseholdId is null && cycle.HasHouseholdPrice && cycle.Period.Holds(
                billing.Terms.Today))
            .ToList();
        consequences.Add(KeptPrice, kept.Count, kept.Sum(cycle => cycle.Amount));
    }

    private void RepriceIfAmong(HashSet<Guid> householdIds, MemberBilling billing)
    {
        if (billing.Member.HouseholdId is { } id && householdIds.Remove(id))
        {
            billing.Payer.RepriceRunning(id, concerns: _ => true, store.IsNewMember);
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
