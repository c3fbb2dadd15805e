using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Membership.Register.Application.Members;

/// <summary>The members in a scope and the rows that belong to them, as queries. <see cref="MemberAccess"/> hands it out.</summary>
internal sealed class MemberSet(MembershipDbContext database, MembersInScope scope)
{
    public bool IsEveryone => scope.IsUnlimited;

    public IQueryable<Member> Members => database.Set<Member>().Matching(scope);

    /// <summary>With their values and groups, which a member needs to be changed.</summary>
    public IQueryable<Member> WholeMembers => Members.Include(member => member.Values).Include(member => member.Groups).AsSplitQuery();

    public IQueryable<CustomValue> CustomValues => Narrow(database.Set<CustomValue>());

    /// <summary>Past, present and future ones.</summary>
    public IQueryable<GroupLink> GroupLinks => Narrow(database.Set<GroupLink>());

    public IQueryable<PastMembership> PastMemberships => Narrow(database.Set<PastMembership>());

    public IQueryable<HouseholdLink> HouseholdLinks => Narrow(database.Set<HouseholdLink>());

    /// <summary>For the scope itself, and so not narrowed by one.</summary>
    public static IQueryable<Guid> ChildrenOf(MembershipDbContext database, Guid userId) =>
        from member in database.Set<Member>()
        join adult in database.Set<HouseholdLink>() on member.Id equals adult.MemberId
        join child in database.Set<HouseholdLink>() on adult.HouseholdId equals child.HouseholdId
        where member.UserId == userId && adult.Role == HouseholdRole.Adult && child.Role == HouseholdRole.Child
        select child.MemberId;

    public static IQueryable<Guid> GroupsLedBy(MembershipDbContext database, Guid? userId) =>
        database.GroupHeads.Where(head => head.UserId == userId).Select(head => head.GroupId);

    public IQueryable<GroupLink> GroupLinksOn(DateOnly day) => GroupLinks.Where(GroupLink.HeldOn(day));

    /// <summary>Those of the rows whose member is in the scope.</summary>
    public IQueryable<TRow> Narrow<TRow>(IQueryable<TRow> rows)
        where TRow : class, IRowOfMember
    {
        if (IsEveryone)
        {
            return rows;
        }

        var members = Members;
        return rows.Where(row => members.Any(member => member.Id == row.MemberId));
    }
}
