using Mila.Mail.Contracts;
using Mila.Mail.Domain;
using Mila.SharedKernel.Infrastructure.Secrets;

namespace Mila.Mail.Application.Queue;

internal static class SealedBodies
{
    public static MailBody Open(this QueuedMail mail, SecretBox secrets) =>
        mail.Kind == MailKind.SignInLink ? new(secrets.Open(mail.Text), secrets.Open(mail.Html)) : new(mail.Text, mail.Html);
}
