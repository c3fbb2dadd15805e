using Ardalis.Specification;

namespace Mila.Membership.Register.Domain;

/// <summary>The members whom a permission lets the actor reach. A scope that has no case here matches nobody.</summary>
internal sealed class MembersInScope : Specification<Member>
{
    public MembersInScope(Actor actor, Permission permission)
    {
        switch (actor.ScopeOf(permission))
        {
            case Scope.All:
                IsUnlimited = true;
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
