using Microsoft.EntityFrameworkCore;
using Mila.Authorization.Domain;
using Mila.Authorization.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Authorization.Application.Roles;

/// <summary>The name of each user's role.</summary>
internal sealed record GetUserRoles(IReadOnlyList<Guid> UserIds) : IQuery<IReadOnlyDictionary<Guid, string>>
{
    public Permission Permission => RolePermissions.Manage;
}

/// <summary>The users whose role has this text in its name.</summary>
internal sealed record FindUsersByRole(string Text) : IQuery<IReadOnlyList<Guid>>
{
    public Permission Permission => RolePermissions.Manage;
}

internal sealed class GetUserRolesHandler(AuthorizationDbContext database)
    : IHandler<GetUserRoles, IReadOnlyDictionary<Guid, string>>, IHandler<FindUsersByRole, IReadOnlyList<Guid>>
{
    public async Task<Result<IReadOnlyDictionary<Guid, string>>> Handle(GetUserRoles request, CancellationToken cancellationToken) =>
        await database.UserRoles.Where(user => request.UserIds.Contains(user.UserId)).Select(user => new { user.UserId, user.Role.Name })
            .ToDictionaryAsync(user => user.UserId, user => user.Name, cancellationToken);

    public async Task<Result<IReadOnlyList<Guid>>> Handle(FindUsersByRole request, CancellationToken cancellationToken)
    {
        var key = Role.KeyOf(request.Text);
        return await database.UserRoles
            .Where(user => user.Role.NameKey.Contains(key))
            .Select(user => user.UserId)
            .ToListAsync(cancellationToken);
    }
}
