using Microsoft.EntityFrameworkCore;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Groups;

internal sealed record GetGroup(Guid Id) : IQuery<GroupRecord>, IReadsThroughScope
{
    public Permission Permission => MemberPermissions.ReadMany;
}

internal sealed class GetGroupHandler(GroupsInScope groups, MemberAccess access, ClubClock clock)
    : IHandler<GetGroup, GroupRecord>
{
    public async Task<Result<GroupRecord>> Handle(GetGroup request, CancellationToken cancellationToken)
    {
        if (await groups.Query.AsNoTracking().SingleOrDefaultAsync(each => each.Id == request.Id, cancellationToken) is not { } group)
        {
            return GroupRecord.NotFound;
        }

        var count = await access.InScopeOf(request.Permission).GroupLinksOn(clock.Today)
            .CountAsync(link => link.GroupId == group.Id, cancellationToken);
        return new GroupRecord(group.Id, group.Name, group.Slug, group.Description, count);
    }
}
