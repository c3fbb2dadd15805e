using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Authorization.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Authorization.Application.Roles;

/// <summary>The provider's group makes and unmakes admins, but never the last one. Other roles are the club's to give.</summary>
internal sealed class FollowAdminGroup(AuthorizationDbContext db, AdminGuard guard, ISender sender) : IEventHandler<AdminGroupReported>
{
    public async Task Handle(EventBatch<AdminGroupReported> notification, CancellationToken cancellationToken)
    {
        foreach (var (userId, isInGroup) in notification.Events)
        {
            var isAdmin = await db.AdminUsers().AnyAsync(admin => admin.UserId == userId, cancellationToken);
            if (isInGroup != isAdmin && (isInGroup || await guard.HasAdminBesidesAsync([userId], cancellationToken)))
            {
                var role = await (isInGroup ? db.AdminRoles() : db.Roles.Where(role => role.IsDefault)).FirstAsync(cancellationToken);
                await sender.Send(new AssignRole(userId, role.Name), cancellationToken);
            }
        }
    }
}
