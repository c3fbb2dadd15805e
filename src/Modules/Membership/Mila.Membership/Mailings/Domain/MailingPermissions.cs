namespace Mila.Membership.Mailings.Domain;

internal static class MailingPermissions
{
    public static Permission Manage { get; } = Permission.ForWritingStaff("mailings.manage") with { GroupLeader = Scope.Groups };

    public static Permission Unsubscribe { get; } = Permission.ForAnyone("mailings.unsubscribe");
}
