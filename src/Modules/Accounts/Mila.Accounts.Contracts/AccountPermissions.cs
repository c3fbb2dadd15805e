namespace Mila.Accounts.Contracts;

public static class AccountPermissions
{
    public static Permission SignIn { get; } = Permission.ForAnyone("accounts.sign_in");

    /// <summary>Read one's own user and change its credentials.</summary>
    public static Permission OwnUser { get; } = new("users.own", Scope.Own, Scope.Own, Scope.Own) { GroupLeader = Scope.Own };

    public static Permission ManageUsers { get; } = Permission.ForAdmins("users.manage");
}
