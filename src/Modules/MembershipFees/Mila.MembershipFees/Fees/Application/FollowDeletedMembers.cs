using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application;

/// <summary>A member with payments cannot be deleted. Anyone else takes their fees and their items with them.</summary>
internal sealed class FollowDeletedMembers(LedgerStore ledgers, MembershipFeesDbContext database, Consequences consequences)
    : IEventHandler<MemberDeleted>
{
    public async Task Handle(EventBatch<MemberDeleted> notification, CancellationToken cancellationToken)
    {
        Guid[] ids = [.. notification.Events.Select(each => each.MemberId)];
        var deleted = ids.ToHashSet();
        var loaded = await ledgers.LoadAsync(ids, cancellationToken);
        foreach (var (ledger, id) in loaded.SelectMany(ledger => ledger.People, (ledger, person) => (ledger, person.MemberId)))
        {
            if (!deleted.Contains(id))
            {
                continue;
            }

            if (ledger.ObjectionToDeleting(id) is { } objection)
            {
                throw new RuleViolationException(objection);
            }

            foreach (var item in ledger.ItemsOf(id))
            {
                consequences.Add(item is Charge ? LedgerEffects.ChargesRemoved : LedgerEffects.Removed, 1, item.Amount);
            }
        }

        database.ChangeTracker.Clear();
        await database.Payments.Where(line => ids.Contains(line.MemberId)).ExecuteDeleteAsync(cancellationToken);
        await database.Items.Where(item => ids.Contains(item.MemberId)).ExecuteDeleteAsync(cancellationToken);
        await database.Fees.Where(fee => ids.Contains(fee.MemberId)).ExecuteDeleteAsync(cancellationToken);
        await database.Members.Where(member => ids.Contains(member.MemberId)).ExecuteDeleteAsync(cancellationToken);
    }
}
