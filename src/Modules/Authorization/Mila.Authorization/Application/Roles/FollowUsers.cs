using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Authorization.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Authorization.Application.Roles;

/// <summary>The last admin can be neither disabled nor deleted. Anyone else's role goes with their user.</summary>
internal sealed class FollowUsers(AuthorizationDbContext database, AdminGuard guard)
    : IEventHandler<UserDisabled>, IEventHandler<UserDeleted>
{
    public Task Handle(EventBatch<UserDisabled> notification, CancellationToken cancellationToken) =>
        guard.DemandAdminBesidesAsync([.. notification.Events.Select(user => user.UserId)], cancellationToken);

    public async Task Handle(EventBatch<UserDeleted> notification, CancellationToken cancellationToken)
    {
        var ids = notification.Events.Select(user => user.UserId).ToList();
        await guard.DemandAdminBesidesAsync(ids, cancellationToken);
        await database.UserRoles.Where(user => ids.Contains(user.UserId)).ExecuteDeleteAsync(cancellationToken);
    }
}
