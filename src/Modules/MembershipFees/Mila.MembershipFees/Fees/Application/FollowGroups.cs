using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application;

/// <summary>Everyone in a group pays the fee types that follow it, from the day they enter to the day they leave.</summary>
internal sealed class FollowGroups(BillingStore store, MembershipFeesDbContext database, ISender sender)
    : IEventHandler<GroupPlaceChanged>, IEventHandler<FeeTypeDefined>
{
    public async Task Handle(EventBatch<GroupPlaceChanged> notification, CancellationToken cancellationToken)
    {
        var types = await database.FeeTypes.AsNoTracking().ToListAsync(cancellationToken);
        var groupsWithFee = types.Select(type => type.Options.GroupId).ToHashSet();
        var changes = notification.Events.Where(change => groupsWithFee.Contains(PlaceOf(change).GroupId))
            .ToLookup(change => PlaceOf(change).MemberId);
        await store.ChangeEachAsync(
            changes.Select(ofMember => ofMember.Key), billing => Follow(changes[billing.Member.MemberId], billing), cancellationToken);
    }

    public async Task Handle(EventBatch<FeeTypeDefined> notification, CancellationToken cancellationToken)
    {
        var groupIds = notification.Events.Where(defined => WhoPays(defined.Before) != WhoPays(defined.After))
            .SelectMany(defined => new[] { defined.Before?.Options.GroupId, defined.After?.Options.GroupId })
            .OfType<Guid>()
            .Distinct();
        foreach (var groupId in groupIds)
        {
            var places = (await sender.Send(new GetPlacesInGroup(groupId), cancellationToken)).Value.ToLookup(place => place.MemberId);
            await store.ChangeEachAsync(
                places.Select(ofMember => ofMember.Key),
                billing => new FurtherFees(billing).FollowGroup(groupId, places[billing.Member.MemberId]),
                cancellationToken);
        }
    }

    private static GroupPlace PlaceOf(GroupPlaceChanged change) => (change.After ?? change.Before)!;

    private static (Guid? GroupId, Guid? SuccessorId, bool? Archived) WhoPays(FeeTypeDefinition? type) =>
        (type?.Options.GroupId, type?.SuccessorId, type?.Archived);

    private static void Follow(IEnumerable<GroupPlaceChanged> changes, MemberBilling billing)
    {
        foreach (var change in changes)
        {
            new FurtherFees(billing).FollowPlace(change);
        }
    }
}
