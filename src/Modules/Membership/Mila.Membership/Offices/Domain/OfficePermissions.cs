namespace Mila.Membership.Offices.Domain;

internal static class OfficePermissions
{
    public static Permission Read { get; } = new("offices.read", OwnData: Scope.Linked, ReadOnly: Scope.All, NormalUser: Scope.All);

    /// <summary>The list of who held what.</summary>
    public static Permission ReadAll { get; } = Permission.ForStaff("offices.read_all");

    public static Permission Manage { get; } = Permission.ForWritingStaff("offices.manage");
}
