namespace Mila.SharedKernel;

/// <summary>Whoever a request runs for.</summary>
/// <param name="Name">A user's e-mail address, or the name of a built-in actor.</param>
public sealed record Actor(ActorKind Kind, string Name, PermissionSet PermissionSet, Guid? UserId = null, string? RoleName = null)
{
    public static Actor Anonymous { get; } = new(ActorKind.Anonymous, "anonymous", PermissionSet.Anonymous);

    public static Actor Console { get; } = new(ActorKind.Console, "console", PermissionSet.Admin);

    public Scope ScopeOf(Permission permission) => permission.ScopeFor(PermissionSet);

    public bool May(Permission permission) => ScopeOf(permission) != Scope.None;

    /// <summary>Ends the request unless the actor holds the permission.</summary>
    public void Demand(Permission permission)
    {
        if (!May(permission))
        {
            throw new RuleViolationException(Kind == ActorKind.Anonymous ? Error.Unauthenticated : Error.Forbidden);
        }
    }
}

public enum ActorKind
{
    Anonymous,
    User,
    Console,

    /// <summary>Event handlers and jobs.</summary>
    System,
}
