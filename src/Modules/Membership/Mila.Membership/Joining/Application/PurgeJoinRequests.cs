using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Mail.Contracts;
using Mila.Membership.Infrastructure;
using Mila.Membership.Joining.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Joining.Application;

/// <summary>
/// Deletes unconfirmed and rejected requests with their mail, once their time is up. An approved one goes with its member.
/// </summary>
internal sealed record PurgeJoinRequests : ICommand
{
    public Permission Permission => JoinPermissions.Decide;
}

internal sealed class PurgeJoinRequestsHandler(MembershipDbContext database, IMailHistory history, ClubClock clock)
    : IHandler<PurgeJoinRequests>
{
    public async Task<Result<Unit>> Handle(PurgeJoinRequests request, CancellationToken cancellationToken)
    {
        var all = database.Set<JoinRequest>();
        var (submittedBefore, rejectedBefore) = (clock.Now - JoinRequest.TimeToConfirm, clock.Now - JoinRequest.RejectedAreKept);
        var expired = all.Where(each => (each.Status == JoinStatus.Unconfirmed && each.CreatedAt <= submittedBefore)
            || (each.Status == JoinStatus.Rejected && each.DecidedAt <= rejectedBefore));
        await history.EraseAsync(await expired.Select(each => each.Id).ToListAsync(cancellationToken), cancellationToken);
        await expired.ExecuteDeleteAsync(cancellationToken);

        var hourAgo = clock.Now.AddHours(-1);
        await all.Where(each => each.CreatedAt <= hourAgo && each.ClientHash != null)
            .ExecuteUpdateAsync(old => old.SetProperty(each => each.ClientHash, (string?)null), cancellationToken);
        return Result.Done;
    }
}
