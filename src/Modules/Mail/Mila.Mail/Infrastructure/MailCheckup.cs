using Microsoft.EntityFrameworkCore;
using Mila.Mail.Contracts;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Mail.Infrastructure;

internal sealed class MailCheckup(MailDbContext database, IMailQueue queue) : ICheckup
{
    public async Task<IReadOnlyList<Finding>> ExamineAsync(CancellationToken cancellation)
    {
        if (!queue.CanDeliver)
        {
            return [new(Tone.Warning, Phrase.Of("No mail server is set up, so mail waits in the queue."))];
        }

        var stuck = await database.Mails.CountAsync(mail => mail.Status == MailStatus.Waiting && mail.Fault != null, cancellation);
        return
        [
            new(
                stuck > 0 ? Tone.Warning : Tone.Success,
                Phrase.Of("A mail server is set up. Mail that waits after a fault: {0:N0}.", stuck)),
        ];
    }
}
