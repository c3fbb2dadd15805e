using Mila.Membership.Contracts;

namespace Mila.Planted;

internal sealed record UnscopedRequest : IQuery<int>
{
    public Permission Permission => new("planted.read", OwnData: Scope.Linked);
}

internal sealed record SometimesUnscopedRequest(Guid? MemberId) : IQuery<int>
{
    public Permission Permission => MemberId is null ? MemberPermissions.ReadAll : MemberPermissions.Read;
}
