namespace Mila.Membership.Contracts;

public static class MemberPermissions
{
    public static Permission Read { get; } =
        new("members.read", OwnData: Scope.Linked, ReadOnly: Scope.All, NormalUser: Scope.All) { GroupLeader = Scope.Groups };

    /// <summary>Who lives with a member and who pays. A head may not, since those may be in no group of theirs.</summary>
    public static Permission ReadHousehold { get; } = Read with { Name = "members.read_household", GroupLeader = Scope.None };

    public static Permission Update { get; } = new("members.update", OwnData: Scope.Linked, NormalUser: Scope.All);

    /// <summary>The notes and the staff-only fields, of whichever members the actor may read.</summary>
    public static Permission ReadStaffData { get; } = Permission.ForStaff("members.read_staff_data");

    /// <summary>What members cannot change themselves: number, e-mail address, dates, groups, notes and staff-only fields.</summary>
    public static Permission UpdateStaffData { get; } = Permission.ForWritingStaff("members.update_staff_data");

    /// <summary>Many members at once: selections, saved views, groups and statistics.</summary>
    public static Permission ReadMany { get; } = Permission.ForStaff("members.read_many") with { GroupLeader = Scope.Groups };

    /// <summary>The register as a whole, with households and contacts.</summary>
    public static Permission ReadAll { get; } = Permission.ForStaff("members.read_all");

    /// <summary>Create and delete members, and change many at once.</summary>
    public static Permission Manage { get; } = Permission.ForWritingStaff("members.manage");

    public static Permission Export { get; } = Read with { Name = "members.export" };

    public static Permission Import { get; } = Permission.ForTreasurers("members.import");

    public static Permission ManageGroups { get; } = Permission.ForWritingStaff("groups.manage");

    public static Permission EndPlaces { get; } = Permission.ForWritingStaff("groups.end_places") with { GroupLeader = Scope.Groups };

    public static Permission AppointHeads { get; } = Permission.ForAdmins("groups.appoint_heads");

    public static Permission ReadGroupNames { get; } = Permission.ForUsers("groups.read_names");

    public static Permission ReadFields { get; } = Permission.ForUsers("custom_fields.read");

    public static Permission ManageFields { get; } = Permission.ForAdmins("custom_fields.manage");
}
