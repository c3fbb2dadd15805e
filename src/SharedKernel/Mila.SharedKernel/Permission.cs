namespace Mila.SharedKernel;

/// <summary>Something an actor may do, and how far each permission set may do it. Modules declare their own.</summary>
public sealed record Permission(
    string Name,
    Scope OwnData = Scope.None,
    Scope ReadOnly = Scope.None,
    Scope NormalUser = Scope.None,
    Scope Anonymous = Scope.None)
{
    public static Permission ForAdmins(string name) => new(name);

    /// <summary>For the sets <c>normal_user</c> and <c>admin</c>.</summary>
    public static Permission ForWritingStaff(string name) => new(name, NormalUser: Scope.All);

    /// <summary>For every set but <c>own_data</c>.</summary>
    public static Permission ForStaff(string name) => new(name, ReadOnly: Scope.All, NormalUser: Scope.All);

    public static Permission ForUsers(string name) => new(name, Scope.All, Scope.All, Scope.All);

    public static Permission ForAnyone(string name) => new(name, Scope.All, Scope.All, Scope.All, Scope.All);

    public Scope ScopeFor(PermissionSet set) => set switch
    {
        PermissionSet.Anonymous => Anonymous,
        PermissionSet.OwnData => OwnData,
        PermissionSet.ReadOnly => ReadOnly,
        PermissionSet.NormalUser => NormalUser,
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
}

public enum Scope
{
    None,

    /// <summary>The actor's own user.</summary>
    Own,

    /// <summary>The record that is linked to the actor's user.</summary>
    Linked,
    All,
}
