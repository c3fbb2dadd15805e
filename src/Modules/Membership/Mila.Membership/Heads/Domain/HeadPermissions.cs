namespace Mila.Membership.Heads.Domain;

internal static class HeadPermissions
{
    /// <summary>See one's own groups at a glance, and propose people for them.</summary>
    public static Permission Lead { get; } = new("groups.lead") { GroupLeader = Scope.Groups };

    /// <summary>An admin holds every permission, and yet leads no group.</summary>
    public static bool IsHead(Actor actor) => actor.ScopeOf(Lead) == Scope.Groups;
}
