using Microsoft.EntityFrameworkCore;
using Mila.Mail.Application.Queue;
using Mila.Mail.Domain;
using Mila.Mail.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Mail.Application.Delivery;

/// <summary>Whoever has just corrected the mail server's settings should not wait for the back-off.</summary>
internal sealed class ResumeWithNewSettings(MailDbContext database, MailSettings mailSettings) : IEventHandler<SettingChanged>
{
    public async Task Handle(EventBatch<SettingChanged> notification, CancellationToken cancellationToken)
    {
        if (notification.Events.Any(changed => mailSettings.Settings.Contains(changed.Setting)))
        {
            // A server that hangs keeps the mail in hand locked for minutes.
            var free = database.Database.SqlQuery<Guid>(
                $"""SELECT id AS "Value" FROM mail.mails WHERE status = 'waiting' FOR UPDATE SKIP LOCKED""");
            await database.Mails.Where(each => free.Contains(each.Id) && each.NextAttemptAt != null)
                .RetryAsync(cancellationToken);
        }
    }
}
