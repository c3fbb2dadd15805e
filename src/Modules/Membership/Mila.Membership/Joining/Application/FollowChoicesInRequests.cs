using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Joining.Domain;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Joining.Application;

/// <summary>A request that waits must not lose its answer because the choice has another name by the time it is decided.</summary>
internal sealed class FollowChoicesInRequests(MembershipDbContext database) : IEventHandler<ChoicesRenamed>
{
    public async Task Handle(EventBatch<ChoicesRenamed> notification, CancellationToken cancellationToken)
    {
        var waiting = await database.Set<JoinRequest>().Where(request => request.DecidedAt == null).ToListAsync(cancellationToken);
        foreach (var renamed in notification.Events)
        {
            waiting.ForEach(request => request.RenameAnswer(renamed.Field.Path, renamed.Names));
        }
    }
}
