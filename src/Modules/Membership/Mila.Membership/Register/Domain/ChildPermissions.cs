namespace Mila.Membership.Register.Domain;

/// <summary>An adult keeps the children's data, but the export of all that Mila holds on a person stays that person's.</summary>
internal sealed class ChildPermissions : IChildPermissions
{
    public IEnumerable<Permission> Permissions =>
        [MemberPermissions.Read, MemberPermissions.ReadHousehold, MemberPermissions.Update, MemberPermissions.Export];
}
