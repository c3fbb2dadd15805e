namespace Mila.Vereinfacht.Domain;

internal static class VereinfachtPermissions
{
    public static Permission Read { get; } = Permission.ForStaff("accounting.read");

    public static Permission Manage { get; } = Permission.ForAdmins("accounting.manage");
}
