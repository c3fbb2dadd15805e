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
                break;
            case Scope.Linked when actor.UserId is { } userId:
                Query.Where(member => member.UserId == userId);
                break;
            default:
                Query.Where(member => false);
                break;
        }
    }
}

/// <summary>A member is active through the day of their exit.</summary>
internal sealed class ActiveMembers : Specification<Member>
{
    public ActiveMembers(DateOnly today) => Query.Where(member => member.ExitDate == null || member.ExitDate >= today);
}

internal sealed class FormerMembers : Specification<Member>
{
    public FormerMembers(DateOnly today) => Query.Where(member => member.ExitDate < today);
}

internal sealed class MembersOfGroup : Specification<Member>
{
    public MembersOfGroup(Guid groupId) => Query.Where(member => member.Groups.Any(link => link.GroupId == groupId));
}
