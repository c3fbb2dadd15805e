using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Authorization.Domain;
using Mila.Authorization.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Authorization.Application.Roles;

internal sealed class GiveNewUsersTheDefaultRole(AuthorizationDbContext database) : IEventHandler<UserCreated>
{
    public async Task Handle(EventBatch<UserCreated> notification, CancellationToken cancellationToken)
    {
        var created = notification.Events.Select(user => user.UserId).ToList();
        var withRole = await database.UserRoles
            .Select(user => user.UserId)
            .Where(id => created.Contains(id))
            .ToListAsync(cancellationToken);
        var defaultRole = await database.Roles.SingleAsync(role => role.IsDefault, cancellationToken);
        database.UserRoles.AddRange(created.Except(withRole).Select(id => UserRole.Give(id, defaultRole)));
    }
}
