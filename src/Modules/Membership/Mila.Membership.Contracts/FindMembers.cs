namespace Mila.Membership.Contracts;

/// <summary>The ten best matches of the list's search.</summary>
public sealed record FindMembers(string Text) : IQuery<IReadOnlyList<MemberRecord>>
{
    public Permission Permission => MemberPermissions.ReadAll;
}

/// <summary>The first ten contacts that the list's search finds.</summary>
public sealed record FindContacts(string Text) : IQuery<IReadOnlyList<Guid>>
{
    public Permission Permission => MemberPermissions.ReadAll;
}
