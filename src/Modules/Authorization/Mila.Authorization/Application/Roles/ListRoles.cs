using Microsoft.EntityFrameworkCore;
using Mila.Authorization.Domain;
using Mila.Authorization.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Authorization.Application.Roles;

internal sealed record ListRoles : IQuery<IReadOnlyList<RoleRow>>
{
    public Permission Permission => RolePermissions.Manage;
}

internal sealed record RoleRow(Guid Id, string Name, string? Description, PermissionSet PermissionSet, bool IsDefault, int UserCount);

internal sealed class ListRolesHandler(AuthorizationDbContext database) : IHandler<ListRoles, IReadOnlyList<RoleRow>>
{
    public async Task<Result<IReadOnlyList<RoleRow>>> Handle(ListRoles request, CancellationToken cancellationToken) =>
        await database.Roles.OrderBy(role => role.NameKey)
            .Select(role => new RoleRow(
                role.Id,
                role.Name,
                role.Description,
                Role.SetNamed(role.PermissionSetName),
                role.IsDefault,
                database.UserRoles.Count(user => user.Role.Id == role.Id)))
            .ToListAsync(cancellationToken);
}
