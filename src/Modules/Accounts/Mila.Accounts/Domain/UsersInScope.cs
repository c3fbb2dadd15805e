using Ardalis.Specification;

namespace Mila.Accounts.Domain;

/// <summary>The users whom a permission lets the actor reach. A scope that has no case here matches nobody.</summary>
internal sealed class UsersInScope : Specification<User>
{
    public UsersInScope(Actor actor, Permission permission)
    {
        switch (actor.ScopeOf(permission))
        {
            case Scope.All:
                break;
            case Scope.Own when actor.UserId is { } userId:
                Query.Where(user => user.Id == userId);
                break;
            default:
                Query.Where(user => false);
                break;
        }
    }
}
