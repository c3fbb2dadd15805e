using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Authorization.Application.Roles;
using Mila.Authorization.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Authorization.Application.FirstAdmin;

/// <summary>
/// While there is no admin, makes the confirmed user with this address one, who keeps their password.
/// An unknown address becomes a new user if there is a password for it.
/// </summary>
internal sealed record AppointFirstAdmin(string Email, NewPassword? Password) : ICommand
{
    public Permission Permission => RolePermissions.Manage;
}

internal sealed class AppointFirstAdminHandler(AuthorizationDbContext database, DatabaseSession session, ISender sender)
    : IHandler<AppointFirstAdmin>
{
    public async Task<Result<Unit>> Handle(AppointFirstAdmin request, CancellationToken cancellationToken)
    {
        await session.LockAsync(Admins.Lock, cancellationToken);
        if (await database.AdminUsers().AnyAsync(cancellationToken))
        {
            return Result.Done;
        }

        var user = (await sender.Send(new FindUser(request.Email), cancellationToken)).Value;
        if (user is null && request.Password is not null)
        {
            user = (await sender.Send(new CreateUser(request.Email, request.Password), cancellationToken)).Value;
        }

        var role = await database.AdminRoles().FirstAsync(cancellationToken);
        return user is { IsConfirmed: true } ? await sender.Send(new AssignRole(user.Id, role.Name), cancellationToken) : Result.Done;
    }
}
