namespace Mila.Membership.Contracts;

/// <summary>The ten best matches of the list's search.</summary>
public sealed record FindMembers(string Text) : IQuery<IReadOnlyList<MemberRecord>>
{
    public Permission Permission => MemberPermissions.ReadAll;
}
