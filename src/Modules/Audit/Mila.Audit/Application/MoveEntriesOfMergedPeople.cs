using Microsoft.EntityFrameworkCore;
using Mila.Audit.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Privacy;

namespace Mila.Audit.Application;

internal sealed class MoveEntriesOfMergedPeople(AuditDbContext database) : IEventHandler<PersonMerged>
{
    public async Task Handle(EventBatch<PersonMerged> notification, CancellationToken cancellationToken)
    {
        foreach (var (keptId, goneId) in notification.Events)
        {
            await database.Entries.Where(entry => entry.SubjectId == goneId)
                .ExecuteUpdateAsync(set => set.SetProperty(entry => entry.SubjectId, keptId), cancellationToken);
            await database.Database.ExecuteSqlAsync(
                $"""
                UPDATE audit.entries SET mentioned_ids = array_replace(mentioned_ids, {goneId}, {keptId})
                WHERE {goneId} = ANY (mentioned_ids)
                """,
                cancellationToken);
        }
    }
}
