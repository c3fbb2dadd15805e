using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Authorization.Domain;
using Mila.Authorization.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Authorization.Application.Roles;

/// <param name="Role">Its name, in whichever letter case.</param>
internal sealed record AssignRole(Guid UserId, string Role) : ICommand
{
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

        if (await database.UserRoles.FindAsync([request.UserId], cancellationToken) is not { } current)
        {
            database.UserRoles.Add(UserRole.Give(request.UserId, chosen));
            return Result.Done;
        }

        var hasOtherAdmin = await guard.HasAdminBesidesAsync([request.UserId], cancellationToken);
        return current.ChangeTo(chosen, hasOtherAdmin).Map(_ => Unit.Value);
    }
}
