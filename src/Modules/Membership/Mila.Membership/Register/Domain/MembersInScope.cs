using Ardalis.Specification;

namespace Mila.Membership.Register.Domain;

/// <summary>The members whom a permission lets the actor reach. A scope that has no case here matches nobody.</summary>
internal sealed class MembersInScope : Specification<Member>
{
    /// <param name="childrenOf">The children of the household in which a user's member is an adult; null to reach none.</param>
    /// <param name="groupsLedBy">The ids of a user's groups.</param>
    public MembersInScope(
        Actor actor,
        Permission permission,
        DateOnly today,
        Func<Guid, IQueryable<Guid>>? childrenOf,
        Func<Guid, IQueryable<Guid>> groupsLedBy)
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
            case Scope.Groups when actor.UserId is { } head:
                var led = groupsLedBy(head);
                var isHeld = GroupLink.HeldOn(today);
                Query.Where(ActiveMembers.On(today))
                    .Where(member => !member.IsErased)
                    .Where(member => member.Groups.AsQueryable().Where(isHeld).Any(link => led.Contains(link.GroupId)));
                break;
            default:
                Query.Where(member => false);
                break;
        }
    }

    public bool IsUnlimited { get; }
}
