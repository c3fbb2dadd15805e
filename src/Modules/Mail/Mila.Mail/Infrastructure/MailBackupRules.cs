using Microsoft.EntityFrameworkCore;
using Mila.Mail.Contracts;
using Mila.Mail.Domain;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Mail.Infrastructure;

/// <summary>Mail that waited when the backup was made has most likely gone out since.</summary>
internal sealed class MailBackupRules(MailDbContext database) : IBackupRules
{
    public async Task<IReadOnlyList<Phrase>> AfterRestoreAsync(bool secretsAreLost, CancellationToken cancellation)
    {
        await database.Mails.Where(mail => secretsAreLost && mail.Kind == MailKind.SignInLink).ExecuteDeleteAsync(cancellation);
        var held = await database.Mails.Where(mail => mail.Status == MailStatus.Waiting)
            .ExecuteUpdateAsync(set => set.SetProperty(mail => mail.Status, MailStatus.Failed), cancellation);
        return held == 0
            ? []
            : [Phrase.Of("Mail that was waiting in the backup is not sent ({0:N0}). The queue lists it as not delivered.", held)];
    }
}
