using System.Linq.Expressions;

namespace Mila.Membership.Register.Domain;

/// <summary>A member's place in a group, with its dates.</summary>
internal sealed class GroupLink : IRowOfMember
{
    public Guid Id { get; init; } = Ids.Next();

    public required Guid MemberId { get; init; }

    public required Guid GroupId { get; init; }

    /// <summary>Null means since the member joined the club.</summary>
    public DateOnly? Since { get; set; }

    /// <summary>The last day.</summary>
    public DateOnly? Until { get; set; }

    /// <summary>The day on which someone was put in the group with no dates given. Taking them out on that day mends a mistake.</summary>
    public DateOnly? AddedOn { get; set; }

    /// <summary>Whether the search finds the member by this group. It falls behind when a date comes, until a job catches up.</summary>
    public bool IsInSearch { get; set; }

    public GroupPlace Place => new(Id, MemberId, GroupId, Since, Until);

    public static Expression<Func<GroupLink, bool>> HeldOn(DateOnly day) =>
        link => (link.Since == null || link.Since <= day) && (link.Until == null || link.Until >= day);

    public bool IsHeldOn(DateOnly day) => Overlaps(day, day);

    public bool Overlaps(DateOnly? since, DateOnly? until) =>
        (Since ?? DateOnly.MinValue) <= (until ?? DateOnly.MaxValue) && (since ?? DateOnly.MinValue) <= (Until ?? DateOnly.MaxValue);
}

/// <summary>A place without its identity, as the undo of an import remembers it.</summary>
internal sealed record PlaceDates(Guid GroupId, DateOnly? Since, DateOnly? Until);

/// <summary>Someone gave a place its dates or deleted it, which the member's list of groups does not show.</summary>
internal sealed record PlaceCorrected(GroupPlace? Before, GroupPlace? After) : IDomainEvent;
