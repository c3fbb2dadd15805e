namespace Mila.Accounts.Contracts;

public static class AccountPermissions
{
    public static Permission SignIn { get; } = Permission.ForAnyone("accounts.sign_in");

    public static Permission ManageUsers { get; } = Permission.ForAdmins("users.manage");
}
