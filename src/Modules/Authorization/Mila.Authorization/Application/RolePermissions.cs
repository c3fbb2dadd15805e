namespace Mila.Authorization.Application;

internal static class RolePermissions
{
    public static Permission Manage { get; } = Permission.ForAdmins("roles.manage");

    /// <summary>The link's token is the proof.</summary>
    public static Permission SetUp { get; } = Permission.ForAnyone("club.set_up");
}
