using Microsoft.EntityFrameworkCore;
using Mila.Authorization.Domain;
using Mila.Authorization.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Authorization.Application.FirstAdmin;

/// <summary>However the club got its admin, a link in an old log must never work again.</summary>
internal sealed class EndSetupLinks(AuthorizationDbContext database) : IEventHandler<RoleAssigned>
{
    public Task Handle(EventBatch<RoleAssigned> notification, CancellationToken cancellationToken) =>
        notification.Events.Any(assigned => assigned.PermissionSet == PermissionSet.Admin)
            ? database.SetupLinks.ExecuteDeleteAsync(cancellationToken)
            : Task.CompletedTask;
}
