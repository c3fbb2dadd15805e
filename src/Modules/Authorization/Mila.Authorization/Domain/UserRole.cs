namespace Mila.Authorization.Domain;

/// <summary>The one role that a user has.</summary>
internal sealed class UserRole : Aggregate
{
    private UserRole()
    {
    }

    public static Error LastAdmin { get; } =
        Error.Conflict("last_admin", Phrase.Of("This is the last admin. Make someone else an admin first."));

    public Guid UserId { get; private init; }

    public Role Role { get; private set; } = null!;

    public static UserRole Give(Guid userId, Role role)
    {
        var given = new UserRole { UserId = userId, Role = role };
        given.Raise(new RoleAssigned(userId, OldRoleName: null, role.Name, role.PermissionSet));
        return given;
    }

    public Result<UserRole> ChangeTo(Role role, bool hasOtherAdmin)
    {
        if (Role.PermissionSet == PermissionSet.Admin && role.PermissionSet != PermissionSet.Admin && !hasOtherAdmin)
        {
            return LastAdmin;
        }

        if (role.Id != Role.Id)
        {
            Raise(new RoleAssigned(UserId, Role.Name, role.Name, role.PermissionSet));
            Role = role;
        }

        return this;
    }
}

internal sealed record RoleAssigned(Guid UserId, string? OldRoleName, string RoleName, PermissionSet PermissionSet) : IDomainEvent;
