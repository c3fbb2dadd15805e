using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Households;

/// <summary>Tells whoever enters an exit or an erasure that it leaves households without a payer.</summary>
internal sealed class WarnOfLeavingPayers(MembershipDbContext database, MemberAccess access, Consequences consequences, ClubClock clock)
    : IEventHandler<MemberChanged>, IEventHandler<ContactChanged>
{
    private static readonly Effect PayerNeeded = new("household_needs_payer", (count, _) => Phrase.Count(
        count,
        "{0} household loses its payer. The start page then asks who pays now.",
        "{0} households lose their payer. The start page then asks who pays now."));

    public Task Handle(EventBatch<MemberChanged> notification, CancellationToken cancellationToken) => CountAsync(
        notification.Events.Where(IsLeaving).GroupBy(changed => changed.MemberId)
            .ToDictionary(changes => changes.Key, changes => changes.Last().After.ExitDate!.Value),
        cancellationToken);

    public Task Handle(EventBatch<ContactChanged> notification, CancellationToken cancellationToken) => CountAsync(
        notification.Events.Where(changed => changed.After?.IsErased == true).ToDictionary(changed => changed.ContactId, _ => clock.Today),
        cancellationToken);

    private static bool IsLeaving(MemberChanged changed) =>
        changed.After.ExitDate is not null
        && (changed.After.ExitDate != changed.Before.ExitDate || (changed.After.IsErased && !changed.Before.IsErased));

    private async Task CountAsync(Dictionary<Guid, DateOnly> lastDays, CancellationToken cancellation)
    {
        if (lastDays.Count == 0)
        {
            return;
        }

        Guid[] payerIds = [.. lastDays.Keys];
        var paidFor = await (
            from household in database.Households
            where payerIds.Contains(household.PayerId)
            from link in household.Links
            join member in access.InScopeOf(MemberPermissions.Read).Members on link.MemberId equals member.Id
            select new { household.Id, household.PayerId, member.ExitDate }).ToListAsync(cancellation);
        var staying = paidFor.Where(each =>
            ActiveRule.IsActiveOn(Dates.Later(lastDays[each.PayerId].AddDays(1), clock.Today), each.ExitDate));
        consequences.Add(PayerNeeded, staying.DistinctBy(each => each.Id).Count());
    }
}
