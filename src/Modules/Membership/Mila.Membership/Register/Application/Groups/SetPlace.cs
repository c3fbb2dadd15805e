using Microsoft.EntityFrameworkCore;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Groups;

/// <summary>Sets the dates of a member's place in a group, or gives them a place.</summary>
/// <param name="PlaceId">Null means their latest place in the group, or a new one if the dates begin after that has ended.</param>
internal sealed record SetPlace(Guid GroupId, Guid MemberId, PlaceInput Input, Guid? PlaceId = null) : ICommand<GroupPlace>
{
    public Permission Permission => MemberPermissions.ManageGroups;

    /// <summary>Of the member; null to change whatever is there.</summary>
    public int? ExpectedVersion { get; init; }

    /// <summary>Adds a place whatever others there are.</summary>
    public bool IsNew { get; init; }
}

/// <summary>A date that is left out stays. A new place begins today; a beginning of null means the join date.</summary>
internal sealed record PlaceInput(Optional<DateOnly?> Since = default, Optional<DateOnly?> Until = default);

internal sealed class SetPlaceHandler(MemberAccess access, Definitions definitions, ClubClock clock) : IHandler<SetPlace, GroupPlace>
{
    public async Task<Result<GroupPlace>> Handle(SetPlace request, CancellationToken cancellationToken)
    {
        if ((await definitions.GroupsAsync(cancellationToken)).All(group => group.Id != request.GroupId))
        {
            return GroupRecord.NotFound;
        }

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

        var link = FindMeant(member, request);
        if (link is null && request.PlaceId is not null)
        {
            return GroupPlaces.NotFound;
        }

        var since = request.Input.Since.Or(link is null ? clock.Today : link.Since);
        return member.SetPlace(link?.Id, new(request.GroupId, since, request.Input.Until.Or(link?.Until)), clock.Today);
    }

    private static GroupLink? FindMeant(Member member, SetPlace request)
    {
        var inGroup = member.Groups.Where(link => link.GroupId == request.GroupId);
        if (request.PlaceId is not null)
        {
            return inGroup.FirstOrDefault(link => link.Id == request.PlaceId);
        }

        var latest = inGroup.MaxBy(link => link.Since ?? DateOnly.MinValue);
        var beginsAfterLatest = request.Input.Since.Value > latest?.Until;
        return request.IsNew || beginsAfterLatest ? null : latest;
    }
}
