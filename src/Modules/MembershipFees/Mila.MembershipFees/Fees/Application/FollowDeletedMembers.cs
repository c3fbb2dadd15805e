using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Application;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application;

/// <summary>A member with payments cannot be deleted. Anyone else takes their fee and their cycles with them.</summary>
internal sealed class FollowDeletedMembers(LedgerStore ledgers, MembershipFeesDbContext database, Consequences consequences)
    : IEventHandler<MemberDeleted>
{
    public async Task Handle(EventBatch<MemberDeleted> notification, CancellationToken cancellationToken)
    {
        Guid[] ids = [.. notification.Events.Select(deleted => deleted.MemberId)];
        foreach (var ledger in await ledgers.LoadAsync(ids, cancellationToken))
        {
            if (ledger.ObjectionToDeletion() is { } objection)
            {
                throw new RuleViolationException(objection);
            }

            consequences.Add(LedgerEffects.Removed, ledger.Items.Count, ledger.Items.Sum(item => item.Amount));
        }

        database.ChangeTracker.Clear();
        await database.Payments.Where(line => ids.Contains(line.MemberId)).ExecuteDeleteAsync(cancellationToken);
        await database.Items.Where(item => ids.Contains(item.MemberId)).ExecuteDeleteAsync(cancellationToken);
        await database.Fees.Where(fee => ids.Contains(fee.MemberId)).ExecuteDeleteAsync(cancellationToken);
        await database.Members.Where(member => ids.Contains(member.MemberId)).ExecuteDeleteAsync(cancellationToken);
    }
}
