using Ardalis.Specification;

namespace Mila.Membership.Register.Domain;

/// <summary>The members whom a permission lets the actor reach. A scope that has no case here matches nobody.</summary>
internal sealed class MembersInScope : Specification<Member>
{
    // Never a mandate, an IBAN or the person's own export. The fees' permission is named here as text, since that module lies above.
    private static readonly string[] ReachingChildren =
        [MemberPermissions.Read.Name, MemberPermissions.Update.Name, MemberPermissions.Export.Name, "fees.read"];

    /// <param name="childrenOf">The children of the household in which a user's member is an adult.</param>
    public MembersInScope(Actor actor, Permission permission, Func<Guid, IQueryable<Guid>> childrenOf)
    {
        switch (actor.ScopeOf(permission))
        {
            case Scope.All:
                IsUnlimited = true;
                break;
            case Scope.Linked when actor.UserId is { } adult && ReachesChildren(permission):
                var children = childrenOf(adult);
                Query.Where(member => member.UserId == adult || children.Contains(member.Id));
                break;
            case Scope.Linked when actor.UserId is { } userId:
                Query.Where(member => member.UserId == userId);
                break;
            default:
                Query.Where(member => false);
                break;
        }
    }

    public bool IsUnlimited { get; }

    public static bool ReachesChildren(Permission permission) => ReachingChildren.Contains(permission.Name);
}
