namespace Mila.Membership.Register.Domain;

/// <summary>A user who leads a group. Their role decides whether that lets them see its members.</summary>
internal sealed record GroupHead(Guid GroupId, Guid UserId);

/// <param name="Before">The groups' names, as are those of <paramref name="After"/>.</param>
internal sealed record LedGroupsChanged(Guid UserId, IReadOnlyList<string> Before, IReadOnlyList<string> After) : IDomainEvent;
