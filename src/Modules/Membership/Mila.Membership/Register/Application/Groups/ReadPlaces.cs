using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Groups;

internal sealed class GetGroupNamesHandler(MembershipDbContext database) : IHandler<GetGroupNames, IReadOnlyList<GroupName>>
{
    public async Task<Result<IReadOnlyList<GroupName>>> Handle(GetGroupNames request, CancellationToken cancellationToken) =>
        await database.Groups.OrderBy(group => group.Position)
            .ThenBy(group => group.Id)
            .Select(group => new GroupName(group.Id, group.Name))
            .ToListAsync(cancellationToken);
}

internal sealed class GetPlacesInGroupHandler(MemberAccess access) : IHandler<GetPlacesInGroup, IReadOnlyList<GroupPlace>>
{
    public async Task<Result<IReadOnlyList<GroupPlace>>> Handle(GetPlacesInGroup request, CancellationToken cancellationToken) =>
        await access.InScopeOf(request.Permission).GroupLinks.Where(link => link.GroupId == request.GroupId)
            .OrderBy(link => link.MemberId)
            .ThenBy(link => link.Since ?? DateOnly.MinValue)
            .Select(link => new GroupPlace(link.Id, link.MemberId, link.GroupId, link.Since, link.Until))
            .ToListAsync(cancellationToken);
}
