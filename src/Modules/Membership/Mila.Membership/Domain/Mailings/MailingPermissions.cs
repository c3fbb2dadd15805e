namespace Mila.Membership.Domain.Mailings;

internal static class MailingPermissions
{
    public static Permission Manage { get; } = Permission.ForWritingStaff("mailings.manage");
}
