namespace Mila.MembershipFees;

/// <summary>An adult of a household sees the children's fees.</summary>
internal sealed class ChildFeePermissions : IChildPermissions
{
    public IEnumerable<Permission> Permissions => [FeePermissions.Read];
}
