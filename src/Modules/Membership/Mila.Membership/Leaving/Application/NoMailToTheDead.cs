using Microsoft.EntityFrameworkCore;
using Mila.Mail.Contracts;
using Mila.Membership.Infrastructure;
using Mila.Membership.Leaving.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Leaving.Application;

/// <summary>
/// Whatever writes to many leaves the dead out by itself, and says so. This holds back the rest, and what was queued before the death was
/// known.
/// </summary>
internal sealed class NoMailToTheDead(
    MembershipDbContext database, MemberAccess access, IMailHistory mail, ActorContext actors, Consequences consequences)
    : IMailBlocklist, IEventHandler<MemberChanged>
{
    private static readonly Effect Discarded = new("mail_of_dead", (count, _) => Phrase.Count(
        count,
        "{0} mail to this member has not gone out, and is deleted. If it was also for others at that address, write to them again.",
        "{0} mails to this member have not gone out, and are deleted. If they were also for others at that address, write to them again."));

    public async Task<IReadOnlyList<Guid>> BlockedAmongAsync(IReadOnlyList<Guid> membersAndUsers, CancellationToken cancellation)
    {
        using var asSystem = actors.ActAsSystem();
        var dead = await access.ReadAllMembers().Members
            .Where(member => member.DiedOn != null)
            .Where(member => membersAndUsers.Contains(member.Id) || membersAndUsers.Contains(member.UserId!.Value))
            .Select(member => new { member.Id, member.UserId })
            .ToListAsync(cancellation);
        return [.. dead.SelectMany(member => new[] { member.Id, member.UserId }).OfType<Guid>()];
    }

    public async Task Handle(EventBatch<MemberChanged> notification, CancellationToken cancellationToken)
    {
        var ids = notification.Events.Where(change => change.IsDeath).Select(change => change.MemberId).ToList();
        if (ids.Count == 0)
        {
            return;
        }

        consequences.Add(Discarded, await mail.DiscardUnsentAsync(await BlockedAmongAsync(ids, cancellationToken), cancellationToken));
        var waiting = await database.Set<Notice>().Where(notice => ids.Contains(notice.MemberId) && notice.ConfirmedOn == null)
            .ToListAsync(cancellationToken);
        waiting.ForEach(notice => notice.Withdraw());
        database.RemoveRange(waiting);
    }
}
