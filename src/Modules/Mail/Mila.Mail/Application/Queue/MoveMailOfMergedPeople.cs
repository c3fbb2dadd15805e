using Microsoft.EntityFrameworkCore;
using Mila.Mail.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Privacy;

namespace Mila.Mail.Application.Queue;

internal sealed class MoveMailOfMergedPeople(MailDbContext database) : IEventHandler<PersonMerged>
{
    public async Task Handle(EventBatch<PersonMerged> notification, CancellationToken cancellationToken)
    {
        foreach (var (keptId, goneId) in notification.Events)
        {
            await database.Mails.Where(mail => mail.MemberId == goneId)
                .ExecuteUpdateAsync(set => set.SetProperty(mail => mail.MemberId, keptId), cancellationToken);
            await database.Mails.Where(mail => mail.Reference == goneId)
                .ExecuteUpdateAsync(set => set.SetProperty(mail => mail.Reference, keptId), cancellationToken);
            await database.Database.ExecuteSqlAsync(
                $"""
                UPDATE mail.mails SET mentioned_ids = array_replace(mentioned_ids, {goneId}, {keptId}) WHERE {goneId} = ANY (mentioned_ids)
                """,
                cancellationToken);
        }
    }
}
