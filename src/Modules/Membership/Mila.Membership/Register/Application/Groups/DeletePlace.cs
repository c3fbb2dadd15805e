using Microsoft.EntityFrameworkCore;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Groups;

/// <summary>Deletes a place as a mistake, as if the member had never held it.</summary>
/// <param name="PlaceId">Null means their latest place in the group.</param>
internal sealed record DeletePlace(Guid GroupId, Guid MemberId, Guid? PlaceId = null) : ICommand<GroupPlace>
{
    public Permission Permission => MemberPermissions.ManageGroups;

    /// <summary>Of the member; null to change whatever is there.</summary>
    public int? ExpectedVersion { get; init; }
}

internal sealed class DeletePlaceHandler(MemberAccess access, ClubClock clock) : IHandler<DeletePlace, GroupPlace>
{
    public async Task<Result<GroupPlace>> Handle(DeletePlace request, CancellationToken cancellationToken)
    {
        var member = await access.InScopeOf(request.Permission).WholeMembers
            .SingleOrDefaultAsync(member => member.Id == request.MemberId, cancellationToken);
        if (member is null)
        {
            return MemberErrors.NotFound;
        }

        if (request.ExpectedVersion is { } expected && expected != member.Version)
        {
            return DatabaseErrors.Stale;
        }

        var link = member.Groups.Where(link => link.GroupId == request.GroupId && (request.PlaceId is null || link.Id == request.PlaceId))
            .MaxBy(link => link.Since ?? DateOnly.MinValue);
        return link is null ? GroupPlaces.NotFound : member.DeletePlace(link.Place, clock.Today);
    }
}
