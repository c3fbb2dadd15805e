namespace Mila.Membership.Contracts;

/// <summary>Makes these the groups that the user leads. It holds from their next request.</summary>
public sealed record SetLedGroups(Guid UserId, IReadOnlyList<Guid> GroupIds) : ICommand
{
    public Permission Permission => MemberPermissions.AppointHeads;

    public WriteLock Lock => WriteLock.None;
}

/// <summary>By user, in the club's order.</summary>
public sealed record GetLedGroups(IReadOnlyList<Guid> UserIds) : IQuery<ILookup<Guid, GroupName>>
{
    public Permission Permission => MemberPermissions.AppointHeads;
}
