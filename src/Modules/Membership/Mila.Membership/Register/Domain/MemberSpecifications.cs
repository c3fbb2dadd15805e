using System.Linq.Expressions;
using Ardalis.Specification;

namespace Mila.Membership.Register.Domain;

/// <summary>Those who have joined and have not left. An erasure ends that at once, though the exit date is that same day.</summary>
internal sealed class ActiveMembers : Specification<Member>
{
    public ActiveMembers(DateOnly today) => Query.Where(On(today)).Where(member => !member.IsErased);

    public static Expression<Func<Member, bool>> On(DateOnly day) =>
        Conditions.Both(member => member.JoinDate == null || member.JoinDate <= day, MembersWhoHaveNotLeft.On(day));
}

/// <summary>Those whose join date is still to come.</summary>
internal sealed class FutureMembers : Specification<Member>
{
    public FutureMembers(DateOnly today) => Query.Where(member => member.JoinDate > today).Where(MembersWhoHaveNotLeft.On(today));
}

/// <summary>The active and the future members.</summary>
internal sealed class MembersWhoHaveNotLeft : Specification<Member>
{
    public MembersWhoHaveNotLeft(DateOnly today) => Query.Where(On(today)).Where(member => !member.IsErased);

    public static Expression<Func<Member, bool>> On(DateOnly day) => ActiveRule.IsActiveOn<Member>(day, member => member.ExitDate);
}

internal sealed class FormerMembers : Specification<Member>
{
    public FormerMembers(DateOnly today) =>
        Query.Where(Conditions.Either(Conditions.Not(MembersWhoHaveNotLeft.On(today)), member => member.IsErased));
}

/// <summary>Those whose present membership has begun. That of someone who was erased before their join date never does.</summary>
internal sealed class MembersWhoHaveJoined : Specification<Member>
{
    public MembersWhoHaveJoined(DateOnly today) => Query.Where(By(today));

    public static Expression<Func<Member, bool>> By(DateOnly day) =>
        member => member.JoinDate == null || (member.JoinDate <= day && (member.ExitDate == null || member.ExitDate >= member.JoinDate));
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
        var inPastMembership = pastMemberships
            .Where(past => past.JoinDate == null || past.JoinDate <= day)
            .Where(past => past.ExitDate >= day)
            .Select(past => past.MemberId);
        Query.Where(Conditions.Either(ActiveMembers.On(day), member => inPastMembership.Contains(member.Id)));
    }
}

internal sealed class MembersWhoJoinedIn : Specification<Member>
{
    public MembersWhoJoinedIn(long year, DateOnly today, IQueryable<PastMembership> pastMemberships)
    {
        var earlier = pastMemberships.Where(past => past.JoinDate!.Value.Year == year).Select(past => past.MemberId);
        var present = Conditions.Both(member => member.JoinDate!.Value.Year == year, MembersWhoHaveJoined.By(today));
        Query.Where(Conditions.Either(present, member => earlier.Contains(member.Id)));
    }
}

internal sealed class MembersWhoLeftIn : Specification<Member>
{
    public MembersWhoLeftIn(long year, DateOnly today, IQueryable<PastMembership> pastMemberships)
    {
        var earlier = pastMemberships.Where(past => past.ExitDate.Year == year).Select(past => past.MemberId);
        var present = Conditions.Both(member => member.ExitDate!.Value.Year == year, MembersWhoHaveJoined.By(today));
        Query.Where(Conditions.Either(present, member => earlier.Contains(member.Id)));
    }
}
