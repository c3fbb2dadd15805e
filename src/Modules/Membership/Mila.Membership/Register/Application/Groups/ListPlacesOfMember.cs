using Microsoft.EntityFrameworkCore;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Groups;

/// <summary>Past, present and future ones, in the order of the groups.</summary>
internal sealed record ListPlacesOfMember(Guid MemberId) : IQuery<IReadOnlyList<NamedPlace>>
{
    public Permission Permission => MemberPermissions.ReadAll;
}

internal sealed record NamedPlace(string GroupName, GroupPlace Place);

internal sealed class ListPlacesOfMemberHandler(MemberAccess access, Definitions definitions)
    : IHandler<ListPlacesOfMember, IReadOnlyList<NamedPlace>>
{
    public async Task<Result<IReadOnlyList<NamedPlace>>> Handle(ListPlacesOfMember request, CancellationToken cancellationToken)
    {
        var links = await access.InScopeOf(request.Permission).GroupLinks.AsNoTracking()
            .Where(link => link.MemberId == request.MemberId)
            .OrderBy(link => link.Since ?? DateOnly.MinValue)
            .ToListAsync(cancellationToken);
        return (await definitions.GroupsAsync(cancellationToken))
            .Join(links, group => group.Id, link => link.GroupId, (group, link) => new NamedPlace(group.Name, link.Place))
            .ToList();
    }
}
