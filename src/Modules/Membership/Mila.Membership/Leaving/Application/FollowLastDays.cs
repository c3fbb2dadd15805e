using Microsoft.EntityFrameworkCore;
using Mila.Mail.Contracts;
using Mila.Membership.Infrastructure;
using Mila.Membership.Leaving.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Leaving.Application;

/// <summary>A confirmed notice follows a last day that is corrected by hand, and goes when that is cleared.</summary>
internal sealed class FollowLastDays(MembershipDbContext database, IMailHistory mail)
    : IEventHandler<MemberChanged>, IEventHandler<GroupPlaceChanged>
{
    // A death leaves the notice as it is, so that it holds again if the death was a mistake.
    public Task Handle(EventBatch<MemberChanged> notification, CancellationToken cancellationToken) => FollowAsync(
        notification.Events
            .Where(change => !change.IsRejoining && (change.Before.DiedOn ?? change.After.DiedOn) is null)
            .Select(change => new Move(change.MemberId, null, change.Before.ExitDate, change.After.ExitDate)),
        cancellationToken);

    public Task Handle(EventBatch<GroupPlaceChanged> notification, CancellationToken cancellationToken) => FollowAsync(
        notification.Events
            .Where(change => change.Before is not null)
            .Select(change => new Move(change.Before!.MemberId, change.Before.GroupId, change.Before.Until, change.After?.Until)),
        cancellationToken);

    private async Task FollowAsync(IEnumerable<Move> all, CancellationToken cancellation)
    {
        var moves = all.Where(move => move.From is not null && move.From != move.To).ToLookup(move => move.MemberId);
        Guid[] ids = [.. moves.Select(ofMember => ofMember.Key)];
        if (ids.Length == 0)
        {
            return;
        }

        foreach (var notice in await database.Set<Notice>().Where(each => ids.Contains(each.MemberId)).ToListAsync(cancellation))
        {
            if (moves[notice.MemberId].FirstOrDefault(move => move.GroupId == notice.GroupId && notice.Ends(move.From)) is not { } moved)
            {
                continue;
            }

            if (moved.To is { } lastDay)
            {
                notice.MoveLastDay(lastDay);
            }
            else
            {
                notice.Withdraw();
                database.Remove(notice);
                await mail.DiscardUnsentAsync([notice.Id], cancellation);
            }
        }
    }

    private sealed record Move(Guid MemberId, Guid? GroupId, DateOnly? From, DateOnly? To);
}
