using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Authorization.Domain;
using Mila.Authorization.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Authorization.Application.Roles;

/// <summary>Keeps the club from losing its last admin. A disabled one does not count.</summary>
internal sealed class AdminGuard(AuthorizationDbContext database, DatabaseSession session, ISender sender)
{
    public async Task<bool> HasAdminBesidesAsync(IReadOnlyCollection<Guid> userIds, CancellationToken cancellation)
    {
        await session.LockAsync(Admins.Lock, cancellation);
        var others = await database.AdminUsers().Select(admin => admin.UserId).Where(id => !userIds.Contains(id)).ToListAsync(cancellation);
        return (await sender.Send(new GetUsers(others), cancellation)).Value.Any(admin => !admin.IsDisabled);
    }

    /// <summary>Ends the request if these users are all the admins there are.</summary>
    public async Task DemandAdminBesidesAsync(IReadOnlyCollection<Guid> userIds, CancellationToken cancellation)
    {
        if (!await HasAdminBesidesAsync(userIds, cancellation)
            && await database.AdminUsers().AnyAsync(admin => userIds.Contains(admin.UserId), cancellation))
        {
            throw new RuleViolationException(UserRole.LastAdmin);
        }
    }

    /// <summary>Ends the request if no other role could make an admin.</summary>
    public async Task DemandAdminRoleBesidesAsync(Role role, CancellationToken cancellation)
    {
        if (!await database.AdminRoles().AnyAsync(other => other.Id != role.Id, cancellation))
        {
            throw new RuleViolationException(
                Error.Conflict("last_admin_role", Phrase.Of("This is the only role for admins, so it must stay one.")));
        }
    }
}
