using Ardalis.Specification;

namespace Mila.Membership.Domain;

internal sealed class MembersInScope : Specification<Member>
{
    public MembersInScope(Actor actor, Permission permission)
    {
        var (scope, userId) = (actor.ScopeOf(permission), actor.UserId);
        Query.Where(member => member.UserId != null && member.UserId == userId, scope == Scope.Linked)
            .Where(member => false, scope is not (Scope.Linked or Scope.All));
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
