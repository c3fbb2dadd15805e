namespace Mila.Authorization.Domain;

/// <summary>The club's name for an office, and the permission set that goes with it.</summary>
internal sealed class Role(Guid id, string name, string permissionSetName, bool isDefault = false)
{
    public Guid Id { get; } = id;

    public string Name { get; private init; } = name;

    /// <summary>The name without case, which no two roles share.</summary>
    public string NameKey { get; private init; } = KeyOf(name);

    /// <summary>Text and no enum, so that a set which this release does not know denies everything instead of failing to load.</summary>
    public string PermissionSetName { get; private init; } = permissionSetName;

    /// <summary>Whether new users get this role.</summary>
    public bool IsDefault { get; private init; } = isDefault;

    public PermissionSet PermissionSet =>
        Array.Find([PermissionSet.OwnData, PermissionSet.ReadOnly, PermissionSet.NormalUser, PermissionSet.Admin], IsOwnSet);

    public static string KeyOf(string name) => TypedText.Line(name)?.ToLowerInvariant() ?? "";

    private bool IsOwnSet(PermissionSet set) => set.WireName() == PermissionSetName;
}
