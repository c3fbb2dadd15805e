namespace Mila.Membership.Contracts;

public static class MemberPermissions
{
    public static Permission Read { get; } = new("members.read", OwnData: Scope.Linked, ReadOnly: Scope.All, NormalUser: Scope.All);

    public static Permission Update { get; } = new("members.update", OwnData: Scope.Linked, NormalUser: Scope.All);

    /// <summary>The register as a whole: selections, saved views, groups and statistics.</summary>
    public static Permission ReadAll { get; } = Permission.ForStaff("members.read_all");

    /// <summary>Create and delete members, and change many at once.</summary>
    public static Permission Manage { get; } = Permission.ForWritingStaff("members.manage");

    public static Permission Export { get; } = Read with { Name = "members.export" };

    public static Permission Import { get; } = Permission.ForAdmins("members.import");

    public static Permission ManageGroups { get; } = Permission.ForWritingStaff("groups.manage");

    public static Permission ReadFields { get; } = Permission.ForUsers("custom_fields.read");

    public static Permission ManageFields { get; } = Permission.ForAdmins("custom_fields.manage");
}
