using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Authorization.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Authorization.Application.Roles;

/// <summary>The provider's group makes and unmakes admins, but never the last one. Other roles are the club's to give.</summary>
internal sealed class FollowAdminGroup(AuthorizationDbContext database, AdminGuard guard, ISender sender)
    : IEventHandler<AdminGroupReported>
{
    public async Task Handle(EventBatch<AdminGroupReported> notification, CancellationToken cancellationToken)
    {
        foreach (var (userId, isInGroup) in notification.Events)
        {
            var isAdmin = await database.AdminUsers().AnyAsync(admin => admin.UserId == userId, cancellationToken);
            if (isInGroup != isAdmin && (isInGroup || await guard.HasAdminBesidesAsync([userId], cancellationToken)))
            {
                var roles = isInGroup ? database.AdminRoles() : database.Roles.Where(role => role.IsDefault);
                var role = await roles.FirstAsync(cancellationToken);
                await sender.Send(new AssignRole(userId, role.Name), cancellationToken);
            }
        }
    }
}
