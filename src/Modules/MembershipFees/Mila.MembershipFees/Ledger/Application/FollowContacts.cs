using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Ledger.Application;

/// <summary>A contact has a ledger, since they can pay for others. One who holds credit cannot be deleted.</summary>
internal sealed class FollowContacts(MembershipFeesDbContext database, LedgerStore ledgers) : IEventHandler<ContactChanged>
{
    public async Task Handle(EventBatch<ContactChanged> notification, CancellationToken cancellationToken)
    {
        foreach (var change in notification.Events)
        {
            if (change.After is null)
            {
                await DeleteAsync(change.ContactId, cancellationToken);
            }
            else if (change.Before is null)
            {
                database.Add(BilledMember.ForContact(change.ContactId, change.After.DisplayName));
            }
            else
            {
                (await database.Members.FindAsync([change.ContactId], cancellationToken))?.Rename(change.After.DisplayName);
            }
        }
    }

    private async Task DeleteAsync(Guid contactId, CancellationToken cancellation)
    {
        if ((await ledgers.ReadAsync(contactId, cancellation))?.ObjectionToDeleting(contactId) is { } objection)
        {
            throw new RuleViolationException(objection);
        }

        await database.Payments.Where(line => line.MemberId == contactId).ExecuteDeleteAsync(cancellation);
        await database.Members.Where(person => person.MemberId == contactId).ExecuteDeleteAsync(cancellation);
    }
}
