using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Authorization.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Authorization.Application.Roles;

internal sealed record DeleteRole(Guid Id) : ICommand
{
    public Permission Permission => RolePermissions.Manage;
}

internal sealed class DeleteRoleHandler(AuthorizationDbContext database, DatabaseSession session, AdminGuard guard) : IHandler<DeleteRole>
{
    public async Task<Result<Unit>> Handle(DeleteRole request, CancellationToken cancellationToken)
    {
        await session.LockAsync(Admins.Lock, cancellationToken);
        if (await database.Roles.FindAsync([request.Id], cancellationToken) is not { } role)
        {
            return RoleErrors.NotFound;
        }

        role.Delete(await database.UserRoles.CountAsync(user => user.Role.Id == role.Id, cancellationToken)).ThrowIfFailed();
        await guard.DemandAdminRoleBesidesAsync(role, cancellationToken);
        database.Remove(role);
        return Result.Done;
    }
}
