namespace Mila.Membership.Contracts;

/// <summary>A member's time in a group. Someone who leaves a group and returns has two places, which never overlap.</summary>
/// <param name="Since">Null means since they joined the club, whenever that is said to be.</param>
/// <param name="Until">The last day.</param>
public sealed record GroupPlace(Guid Id, Guid MemberId, Guid GroupId, DateOnly? Since, DateOnly? Until);

/// <summary>
/// A place was made (no <paramref name="Before"/>), got other dates, or was deleted as a mistake (no <paramref name="After"/>).
/// The places of a new member follow their <see cref="MemberCreated"/>. Deleting a member or a group raises none.
/// </summary>
public sealed record GroupPlaceChanged(GroupPlace? Before, GroupPlace? After) : IDomainEvent;

/// <summary>A module that needs the group refuses with a <see cref="RuleViolationException"/>.</summary>
public sealed record GroupDeleted(Guid GroupId) : IDomainEvent;

/// <summary>Past, present and future ones.</summary>
public sealed record GetPlacesInGroup(Guid GroupId) : IQuery<IReadOnlyList<GroupPlace>>
{
    public Permission Permission => MemberPermissions.ReadAll;
}

/// <summary>All groups in the club's order, and nothing about who is in them.</summary>
public sealed record GetGroupNames : IQuery<IReadOnlyList<GroupName>>
{
    public Permission Permission => MemberPermissions.ReadGroupNames;
}

public sealed record GroupName(Guid Id, string Name);
