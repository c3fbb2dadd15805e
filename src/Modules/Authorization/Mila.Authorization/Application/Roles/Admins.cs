using Mila.Authorization.Domain;
using Mila.Authorization.Infrastructure;

namespace Mila.Authorization.Application.Roles;

internal static class Admins
{
    /// <summary>Held by whatever depends on how many admins there are.</summary>
    public const string Lock = "admins";

    private static readonly string Set = PermissionSet.Admin.WireName();

    public static IQueryable<UserRole> AdminUsers(this AuthorizationDbContext database) =>
        database.UserRoles.Where(user => user.Role.PermissionSetName == Set);

    public static IQueryable<Role> AdminRoles(this AuthorizationDbContext database) =>
        database.Roles.Where(role => role.PermissionSetName == Set).OrderBy(role => role.Id);
}
