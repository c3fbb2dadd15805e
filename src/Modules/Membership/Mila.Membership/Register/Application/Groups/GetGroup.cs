using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Groups;

internal sealed record GetGroup(Guid Id) : IQuery<GroupRecord>
{
    public Permission Permission => MemberPermissions.ReadAll;
}

internal sealed class GetGroupHandler(MembershipDbContext database) : IHandler<GetGroup, GroupRecord>
{
    public async Task<Result<GroupRecord>> Handle(GetGroup request, CancellationToken cancellationToken) =>
        await database.Groups.FindAsync([request.Id], cancellationToken) is { } group
            ? new GroupRecord(
                group.Id,
                group.Name,
                group.Slug,
                group.Description,
                await database.GroupLinks.CountAsync(link => link.GroupId == group.Id, cancellationToken))
            : GroupRecord.NotFound;
}
