namespace Mila.Mail.Domain;

internal static class MailPermissions
{
    public static Permission Manage { get; } = Permission.ForAdmins("mail.manage");

    /// <summary>For anyone, so that a sign-in link can be fetched. There is a mailbox only in the demo.</summary>
    public static Permission ReadDemoMailbox { get; } = Permission.ForAnyone("mail.read_demo_mailbox");
}
