using Mila.Mail.Application.Queue;
using Mila.Mail.Contracts;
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
            await database.Mails.Where(each => each.Status == MailStatus.Waiting && each.NextAttemptAt != null)
                .RetryAsync(cancellationToken);
        }
    }
}
