namespace Mila.Authorization.Domain;

/// <summary>The club's name for an office, and the permission set that goes with it.</summary>
internal sealed class Role(Guid id, string name, string permissionSetName, bool isDefault = false) : Aggregate
{
    public const int MaxNameLength = 100;
    public const int MaxDescriptionLength = 1000;

    public static IReadOnlyList<PermissionSet> Sets { get; } =
    [
        PermissionSet.OwnData,
        PermissionSet.GroupLeader,
        PermissionSet.ReadOnly,
        PermissionSet.Auditor,
        PermissionSet.NormalUser,
        PermissionSet.Treasurer,
        PermissionSet.Admin,
    ];

    public Guid Id { get; } = id;

    public string Name { get; private set; } = name;

    /// <summary>The name without case, which no two roles share.</summary>
    public string NameKey { get; private set; } = KeyOf(name);

    public string? Description { get; private set; }

    /// <summary>Text and no enum, so that a set which this release does not know denies everything instead of failing to load.</summary>
    public string PermissionSetName { get; private set; } = permissionSetName;

    /// <summary>Whether new users get this role.</summary>
    public bool IsDefault { get; private init; } = isDefault;

    public PermissionSet PermissionSet => SetNamed(PermissionSetName);

    /// <summary>A new role, which gets its first values from <see cref="Change"/>.</summary>
    public static Role Blank() => new(Ids.Next(), name: "", permissionSetName: "");

    public static string KeyOf(string name) => TypedText.Line(name)?.ToLowerInvariant() ?? "";

    public static PermissionSet SetNamed(string? name) => Sets.FirstOrDefault(set => set.WireName() == name);

    public Result<Role> Change(string name, string? description, PermissionSet set)
    {
        if (IsDefault && set == PermissionSet.Admin)
        {
            return Error.Invalid(
                "permission_set", "default_admin", Phrase.Of("Every new user gets the default role, so it cannot be an admin’s."));
        }

        var before = new RoleDetails(Name, Description, PermissionSetName);
        (Name, NameKey, Description, PermissionSetName) = (name, KeyOf(name), description, set.WireName());
        Raise(new RoleSaved(Id, before, new(Name, Description, PermissionSetName)));
        return this;
    }

    public Result<Role> Delete(int users)
    {
        if (IsDefault)
        {
            return Error.Conflict("default_role", Phrase.Of("The default role cannot be deleted."));
        }

        if (users > 0)
        {
            return Error.Conflict("role_in_use", Phrase.Count(
                users, "{0} user has this role. Give them another first.", "{0} users have this role. Give them another first."));
        }

        Raise(new RoleDeleted(Id, Name));
        return this;
    }
}

internal sealed record RoleDetails(string Name, string? Description, string PermissionSetName);

internal sealed record RoleSaved(Guid RoleId, RoleDetails Before, RoleDetails After) : IDomainEvent;

internal sealed record RoleDeleted(Guid RoleId, string Name) : IDomainEvent;
