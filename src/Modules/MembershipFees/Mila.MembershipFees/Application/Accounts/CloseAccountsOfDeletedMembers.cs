using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Application.Accounts;

/// <summary>A member with payments cannot be deleted. Anyone else takes their cycles with them.</summary>
internal sealed class CloseAccountsOfDeletedMembers(FeeAccounts accounts, MembershipFeesDbContext database, Consequences consequences)
    : IEventHandler<MemberDeleted>
{
    public async Task Handle(EventBatch<MemberDeleted> notification, CancellationToken cancellationToken)
    {
        Guid[] ids = [.. notification.Events.Select(deleted => deleted.MemberId)];
        foreach (var account in await accounts.LockWholeAsync(ids, cancellationToken))
        {
            if (account.ObjectionToDeletion() is { } objection)
            {
                throw new RuleViolationException(objection);
            }

            consequences.Add(FeeEffects.Removed, account.Cycles.Count, account.Cycles.Sum(cycle => cycle.Amount));
        }

        database.ChangeTracker.Clear();
        await database.Payments.Where(line => ids.Contains(line.MemberId)).ExecuteDeleteAsync(cancellationToken);
        await database.Cycles.Where(cycle => ids.Contains(cycle.MemberId)).ExecuteDeleteAsync(cancellationToken);
        await database.Accounts.Where(account => ids.Contains(account.MemberId)).ExecuteDeleteAsync(cancellationToken);
    }
}
