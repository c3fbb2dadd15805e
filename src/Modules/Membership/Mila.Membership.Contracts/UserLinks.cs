namespace Mila.Membership.Contracts;

/// <summary>The member who is linked to the user; null if there is none, or none within the actor's scope.</summary>
public sealed record GetMemberOfUser(Guid UserId) : IQuery<Guid?>, IReadsThroughScope
{
    public Permission Permission => MemberPermissions.Read;
}

public sealed record MemberLinked(Guid MemberId, Guid UserId) : IDomainEvent;

public sealed record MemberUnlinked(Guid MemberId, Guid UserId) : IDomainEvent;
