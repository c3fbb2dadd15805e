using Microsoft.EntityFrameworkCore;
using Mila.Membership.Heads.Domain;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Heads.Application;

/// <summary>The places that a member holds today in the groups that the actor leads.</summary>
internal sealed record ListLedPlaces(Guid MemberId) : IQuery<IReadOnlyList<NamedPlace>>, IAboutMember
{
    public Permission Permission => HeadPermissions.Lead;
}

internal sealed class ListLedPlacesHandler(MemberAccess access, GroupsInScope groups, ClubClock clock)
    : IHandler<ListLedPlaces, IReadOnlyList<NamedPlace>>
{
    public async Task<Result<IReadOnlyList<NamedPlace>>> Handle(ListLedPlaces request, CancellationToken cancellationToken)
    {
        var links = await access.InScopeOf(request.Permission).GroupLinksOn(clock.Today).AsNoTracking()
            .Where(link => link.MemberId == request.MemberId)
            .ToListAsync(cancellationToken);
        return (await groups.ListAsync(cancellationToken))
            .Join(links, group => group.Id, link => link.GroupId, (group, link) => new NamedPlace(group.Name, link.Place))
            .ToList();
    }
}
