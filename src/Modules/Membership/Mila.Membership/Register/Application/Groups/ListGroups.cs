using Microsoft.EntityFrameworkCore;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Groups;

internal sealed record ListGroups : IQuery<IReadOnlyList<GroupRecord>>, IReadsThroughScope
{
    public Permission Permission => MemberPermissions.ReadMany;
}

internal sealed record GroupRecord(Guid Id, string Name, string Slug, string? Description, int MemberCount)
{
    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such group."));
}

internal sealed class ListGroupsHandler(GroupsInScope groups, MemberAccess access, ClubClock clock)
    : IHandler<ListGroups, IReadOnlyList<GroupRecord>>
{
    public async Task<Result<IReadOnlyList<GroupRecord>>> Handle(ListGroups request, CancellationToken cancellationToken)
    {
        var inScope = access.InScopeOf(request.Permission);
        var future = inScope.Members.Matching(new FutureMembers(clock.Today));
        var links = inScope.GroupLinksOn(clock.Today).Where(link => !future.Any(member => member.Id == link.MemberId));
        return await groups.Query.OrderBy(group => group.Position)
            .ThenBy(group => group.Id)
            .Select(group => new GroupRecord(
                group.Id, group.Name, group.Slug, group.Description, links.Count(link => link.GroupId == group.Id)))
            .ToListAsync(cancellationToken);
    }
}
