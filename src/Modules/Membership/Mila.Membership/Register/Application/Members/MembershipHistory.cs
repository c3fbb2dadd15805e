using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Register.Application.Members;

/// <summary>Who belonged when, memberships before a rejoining included. The statistics count these, and their links list them.</summary>
internal static class MembershipHistory
{
    public static IQueryable<Member> BelongingOn(this IQueryable<Member> members, DateOnly day, MembershipDbContext database) =>
        members.Where(member =>
            ((member.JoinDate == null || member.JoinDate <= day) && (member.ExitDate == null || member.ExitDate >= day))
            || database
                .PastMemberships.Where(past => !(past.JoinDate > day) && past.ExitDate >= day)
                .Select(past => past.MemberId)
                .Contains(member.Id));

    public static IQueryable<Member> JoinedIn(this IQueryable<Member> members, long year, MembershipDbContext database) =>
        members.Where(member =>
            member.JoinDate!.Value.Year == year
            || database.PastMemberships.Where(past => past.JoinDate!.Value.Year == year).Select(past => past.MemberId).Contains(member.Id));

    public static IQueryable<Member> LeftIn(this IQueryable<Member> members, long year, MembershipDbContext database) =>
        members.Where(member =>
            member.ExitDate!.Value.Year == year
            || database.PastMemberships.Where(past => past.ExitDate.Year == year).Select(past => past.MemberId).Contains(member.Id));
}
