using Microsoft.EntityFrameworkCore;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Authorization.Infrastructure;

/// <summary>Keeps no cache, so that a change of role holds from the next request, in every process.</summary>
internal sealed class ActorResolver(AuthorizationDbContext database) : IActorResolver
{
    public async Task<Actor> ResolveAsync(Guid userId, string name, CancellationToken cancellation)
    {
        var role = await database.UserRoles.AsNoTracking()
            .Where(user => user.UserId == userId).Select(user => user.Role).SingleOrDefaultAsync(cancellation);
        return new(ActorKind.User, name, role?.PermissionSet ?? PermissionSet.None, userId, role?.Name);
    }
}
