using System.Linq.Expressions;
using Ardalis.Specification;

namespace Mila.Membership.Register.Domain;

internal sealed class ActiveMembers : Specification<Member>
{
    public ActiveMembers(DateOnly today) => Query.Where(On(today));

    public static Expression<Func<Member, bool>> On(DateOnly day) => ActiveRule.IsActiveOn<Member>(day, member => member.ExitDate);
}

internal sealed class FormerMembers : Specification<Member>
{
    public FormerMembers(DateOnly today) => Query.Where(Conditions.Not(ActiveMembers.On(today)));
}

internal sealed class MembersOfGroup : Specification<Member>
{
    public MembersOfGroup(Guid groupId, DateOnly day)
    {
        var isHeld = GroupLink.HeldOn(day);
        Query.Where(member => member.Groups.AsQueryable().Where(isHeld).Any(link => link.GroupId == groupId));
    }
}

/// <summary>Who belonged to the club on a day, in their present membership or in one before a rejoining.</summary>
internal sealed class MembersOnDay : Specification<Member>
{
    public MembersOnDay(DateOnly day, IQueryable<PastMembership> pastMemberships)
    {
        var inPresentMembership = Conditions.Both(member => member.JoinDate == null || member.JoinDate <= day, ActiveMembers.On(day));
        var inPastMembership = pastMemberships
            .Where(past => past.JoinDate == null || past.JoinDate <= day)
            .Where(past => past.ExitDate >= day)
            .Select(past => past.MemberId);
        Query.Where(Conditions.Either(inPresentMembership, member => inPastMembership.Contains(member.Id)));
    }
}

internal sealed class MembersWhoJoinedIn : Specification<Member>
{
    public MembersWhoJoinedIn(long year, IQueryable<PastMembership> pastMemberships)
    {
        var earlier = pastMemberships.Where(past => past.JoinDate!.Value.Year == year).Select(past => past.MemberId);
        Query.Where(member => member.JoinDate!.Value.Year == year || earlier.Contains(member.Id));
    }
}

internal sealed class MembersWhoLeftIn : Specification<Member>
{
    public MembersWhoLeftIn(long year, IQueryable<PastMembership> pastMemberships)
    {
        var earlier = pastMemberships.Where(past => past.ExitDate.Year == year).Select(past => past.MemberId);
        Query.Where(member => member.ExitDate!.Value.Year == year || earlier.Contains(member.Id));
    }
}
