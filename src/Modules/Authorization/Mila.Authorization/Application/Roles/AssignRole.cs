using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Authorization.Domain;
using Mila.Authorization.Infrastructure;
using Mila.Membership.Contracts;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Authorization.Application.Roles;

/// <param name="Role">Its name, in whichever letter case.</param>
internal sealed record AssignRole(Guid UserId, string Role) : ICommand
{
    /// <summary>The groups that a head leads. Null keeps them. With any other role they end.</summary>
    public IReadOnlyList<Guid>? GroupIds { get; init; }

    public Permission Permission => RolePermissions.Manage;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class AssignRoleHandler(AuthorizationDbContext database, DatabaseSession session, AdminGuard guard, ISender sender)
    : IHandler<AssignRole>
{
    public async Task<Result<Unit>> Handle(AssignRole request, CancellationToken cancellationToken)
    {
        await session.LockAsync(Admins.Lock, cancellationToken);
        (await sender.Send(new GetUser(request.UserId), cancellationToken)).ThrowIfFailed();
        var roles = await database.Roles.OrderBy(role => role.NameKey).ToListAsync(cancellationToken);
        if (roles.Find(role => role.NameKey == Role.KeyOf(request.Role)) is not { } chosen)
        {
            return FieldErrors.NotOneOf("role", request.Role, roles.Select(role => role.Name));
        }

        await SetGroupsAsync(request, chosen, cancellationToken);
        if (await database.UserRoles.FindAsync([request.UserId], cancellationToken) is not { } current)
        {
            database.UserRoles.Add(UserRole.Give(request.UserId, chosen));
            return Result.Done;
        }

        var hasOtherAdmin = await guard.HasAdminBesidesAsync([request.UserId], cancellationToken);
        return current.ChangeTo(chosen, hasOtherAdmin).Map(_ => Unit.Value);
    }

    private async Task SetGroupsAsync(AssignRole request, Role role, CancellationToken cancellation)
    {
        var ledByUser = (await sender.Send(new GetLedGroups([request.UserId]), cancellation)).Value;
        var led = ledByUser[request.UserId].Select(group => group.Id).ToList();
        var wanted = request.GroupIds ?? led;
        var isHead = role.PermissionSet == PermissionSet.GroupLeader;
        if (!isHead && wanted.Except(led).Any())
        {
            throw new RuleViolationException(Error.Invalid("group_ids", "role_without_groups", Phrase.Of(
                "The role “{0}” is not for heads of groups. Choose such a role, or no group.", role.Name)));
        }

        if (wanted.Count + led.Count > 0)
        {
            (await sender.Send(new SetLedGroups(request.UserId, isHead ? wanted : []), cancellation)).ThrowIfFailed();
        }
    }
}
