using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Members;

/// <summary>The only two ways to the members' tables.</summary>
internal sealed class MemberAccess(
    MembershipDbContext database, ActorContext actors, IEnumerable<IChildPermissions> forChildren, ClubClock clock)
{
    /// <summary>The members whom this permission lets the actor reach.</summary>
    public MemberSet InScopeOf(Permission permission)
    {
        var reachesChildren = forChildren.Any(source => source.Permissions.Contains(permission));
        return new(database, new MembersInScope(actors.Current, permission, clock.Today, reachesChildren ? ChildrenOf : null, GroupsLedBy));

        IQueryable<Guid> ChildrenOf(Guid userId) => MemberSet.ChildrenOf(database, userId);

        IQueryable<Guid> GroupsLedBy(Guid userId) => MemberSet.GroupsLedBy(database, userId);
    }

    /// <summary>
    /// For work that would go wrong if it missed a member: uniqueness, event handlers, imports, the search index. It ends the request
    /// of an actor who may not read everyone.
    /// </summary>
    public MemberSet ReadAllMembers()
    {
        var members = InScopeOf(MemberPermissions.Read);
        if (!members.IsEveryone)
        {
            throw new RuleViolationException(Error.Forbidden);
        }

        return members;
    }
}
