using Ardalis.Specification;

namespace Mila.Membership.Register.Domain;

/// <summary>The members whom a permission lets the actor reach. A scope that has no case here matches nobody.</summary>
internal sealed class MembersInScope : Specification<Member>
{
    /// <param name="childrenOf">The children of the household in which a user's member is an adult; null to reach none.</param>
    public MembersInScope(Actor actor, Permission permission, Func<Guid, IQueryable<Guid>>? childrenOf)
    {
        switch (actor.ScopeOf(permission))
        {
            case Scope.All:
                IsUnlimited = true;
                break;
            case Scope.Linked when actor.UserId is { } adult && childrenOf is not null:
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
}
