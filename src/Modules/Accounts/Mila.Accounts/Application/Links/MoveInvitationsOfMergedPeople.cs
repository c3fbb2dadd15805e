using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Privacy;

namespace Mila.Accounts.Application.Links;

/// <summary>An invitation goes on working if the one who stays has the address that it went to. That is checked on accepting.</summary>
internal sealed class MoveInvitationsOfMergedPeople(AccountsDbContext database) : IEventHandler<PersonMerged>
{
    public async Task Handle(EventBatch<PersonMerged> notification, CancellationToken cancellationToken)
    {
        foreach (var (keptId, goneId) in notification.Events)
        {
            await database.Tickets.Where(ticket => ticket.Reference == goneId)
                .ExecuteUpdateAsync(set => set.SetProperty(ticket => ticket.Reference, keptId), cancellationToken);
        }
    }
}
