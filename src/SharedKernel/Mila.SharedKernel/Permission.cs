namespace Mila.SharedKernel;

/// <summary>Something an actor may do, and how far each permission set may do it. Modules declare their own.</summary>
public sealed record Permission(
    string Name,
    Scope OwnData = Scope.None,
    Scope ReadOnly = Scope.None,
    Scope NormalUser = Scope.None,
    Scope Anonymous = Scope.None)
{
    /// <summary>A head of a department gets nothing that is not given here.</summary>
    public Scope GroupLeader { get; init; }

    /// <summary>Left out, an auditor may what <see cref="ReadOnly"/> may.</summary>
    public Scope? Auditor { get; init; }

    /// <summary>Left out, a treasurer may what <see cref="NormalUser"/> may, or else what an auditor may.</summary>
    public Scope? Treasurer { get; init; }

    public static Permission ForAdmins(string name) => new(name);

    /// <summary>For the sets <c>treasurer</c> and <c>admin</c>.</summary>
    public static Permission ForTreasurers(string name) => new(name) { Treasurer = Scope.All };

    /// <summary>For the sets <c>normal_user</c>, <c>treasurer</c> and <c>admin</c>.</summary>
    public static Permission ForWritingStaff(string name) => new(name, NormalUser: Scope.All);

    /// <summary>For every set but <c>own_data</c> and <c>group_leader</c>.</summary>
    public static Permission ForStaff(string name) => new(name, ReadOnly: Scope.All, NormalUser: Scope.All);

    public static Permission ForUsers(string name) => new(name, Scope.All, Scope.All, Scope.All) { GroupLeader = Scope.All };

    public static Permission ForAnyone(string name) => ForUsers(name) with { Anonymous = Scope.All };

    public Scope ScopeFor(PermissionSet set) => set switch
    {
        PermissionSet.Anonymous => Anonymous,
        PermissionSet.OwnData => OwnData,
        PermissionSet.ReadOnly => ReadOnly,
        PermissionSet.NormalUser => NormalUser,
        PermissionSet.GroupLeader => GroupLeader,
        PermissionSet.Auditor => Auditor ?? ReadOnly,
        PermissionSet.Treasurer => Treasurer ?? (NormalUser == Scope.None ? ScopeFor(PermissionSet.Auditor) : NormalUser),
        PermissionSet.Admin => Scope.All,
        _ => Scope.None,
    };
}

public enum PermissionSet
{
    /// <summary>Of a user without a role, or whose role names an unknown set: allows nothing.</summary>
    None,
    Anonymous,
    OwnData,
    ReadOnly,
    NormalUser,
    Admin,
    GroupLeader,
    Auditor,
    Treasurer,
}

public enum Scope
{
    None,

    /// <summary>The actor's own user.</summary>
    Own,

    /// <summary>The record that is linked to the actor's user.</summary>
    Linked,

    /// <summary>The records of the groups that the actor's user leads.</summary>
    Groups,
    All,
}
