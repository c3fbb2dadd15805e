namespace Mila.Accounting.Domain;

internal static class AccountingPermissions
{
    public static Permission Read { get; } = Permission.ForStaff("accounting.read");

    public static Permission Manage { get; } = Permission.ForAdmins("accounting.manage");
}
