namespace Mila.Membership.Leaving.Domain;

internal sealed class LeavingPermissions : IChildPermissions
{
    public static Permission Read { get; } = MemberPermissions.Read with { Name = "notices.read", GroupLeader = Scope.None };

    /// <summary>Give notice for the staff to confirm, and withdraw it while it waits.</summary>
    public static Permission Give { get; } = new("notices.give", OwnData: Scope.Linked, NormalUser: Scope.All);

    public static Permission Confirm { get; } = Permission.ForWritingStaff("notices.confirm");

    /// <summary>An adult gives notice for the household's children.</summary>
    public IEnumerable<Permission> Permissions => [Read, Give];
}
