using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Authorization.Domain;
using Mila.Authorization.Infrastructure;
using Mila.Membership.Contracts;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Authorization.Application.Roles;

/// <summary>When a role is no longer for heads, its users lead no group.</summary>
internal sealed class EndGroupsWithTheirSet(AuthorizationDbContext database, ISender sender) : IEventHandler<RoleSaved>
{
    public async Task Handle(EventBatch<RoleSaved> notification, CancellationToken cancellationToken)
    {
        var roleIds = notification.Events.Where(role => IsForHeads(role.Before) && !IsForHeads(role.After))
            .Select(role => role.RoleId)
            .ToList();
        var users = database.UserRoles.Where(user => roleIds.Contains(user.Role.Id)).Select(user => user.UserId);
        foreach (var userId in await users.ToListAsync(cancellationToken))
        {
            (await sender.Send(new SetLedGroups(userId, []), cancellationToken)).ThrowIfFailed();
        }
    }

    private static bool IsForHeads(RoleDetails role) => Role.SetNamed(role.PermissionSetName) == PermissionSet.GroupLeader;
}
