using Microsoft.EntityFrameworkCore;
using Mila.Membership.Import.Domain;
using Mila.Membership.Infrastructure;
using Mila.Membership.Joining.Domain;
using Mila.Membership.Mailings.Domain;
using Mila.Membership.Privacy.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.History;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Privacy.Application;

/// <summary>Keeps whose a deleted user was. For an earlier release's records it finds that, and who acted, in the log.</summary>
internal sealed class TieRecordsToUsers(MembershipDbContext database, MemberAccess access, IEnumerable<IHistoryOfUsers> logs)
    : IEventHandler<LinkedUserDeleted>, IDataRepair
{
    public string Name => "membership.tie_records_to_users";

    public Task Handle(EventBatch<LinkedUserDeleted> notification, CancellationToken cancellationToken)
    {
        database.AddRange(notification.Events.Select(deleted => new FormerUser(deleted.UserId, deleted.MemberId)));
        return Task.CompletedTask;
    }

    public async Task RunAsync(CancellationToken cancellation)
    {
        foreach (var log in logs)
        {
            await TieFormerUsersAsync(await log.MembersOfDeletedUsersAsync(cancellation), cancellation);
            foreach (var mailing in await database.Set<Mailing>().Where(each => each.SentBy != null).ToListAsync(cancellation))
            {
                mailing.SentById ??= await log.ActingAsAsync(mailing.SentBy!, mailing.SentAt!.Value, cancellation);
            }

            foreach (var request in await database.Set<JoinRequest>().Where(each => each.DecidedBy != null).ToListAsync(cancellation))
            {
                request.DecidedById ??= await log.ActingAsAsync(request.DecidedBy!, request.DecidedAt!.Value, cancellation);
            }

            foreach (var import in await database.Set<MemberImport>().ToListAsync(cancellation))
            {
                import.StartedById ??= await log.ActingAsAsync(import.StartedBy, import.StartedAt, cancellation);
            }
        }
    }

    private async Task TieFormerUsersAsync(IReadOnlyDictionary<Guid, Guid> membersByUser, CancellationToken cancellation)
    {
        Guid[] named = [.. membersByUser.Values];
        var members = await access.ReadAllMembers().Members.Where(member => named.Contains(member.Id) && !member.IsErased)
            .Select(member => member.Id)
            .ToHashSetAsync(cancellation);
        var known = await database.Set<FormerUser>().Select(user => user.UserId).ToHashSetAsync(cancellation);
        database.AddRange(membersByUser.Where(each => members.Contains(each.Value) && !known.Contains(each.Key))
            .Select(each => new FormerUser(each.Key, each.Value)));
    }
}
