namespace Mila.Mail.Contracts;

public enum MailStatus
{
    Waiting,

    /// <summary>The mail server has accepted it.</summary>
    Sent,
    Failed,
}
