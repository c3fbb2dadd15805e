using Mila.Accounts.Application.Links;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Users;

/// <summary>The old address is told, and the links that it got stop working.</summary>
internal sealed class LeaveOldAddress(AccountsDbContext database, Tickets tickets, AccountMails mails) : IEventHandler<UserEmailChanged>
{
    public async Task Handle(EventBatch<UserEmailChanged> notification, CancellationToken cancellationToken)
    {
        foreach (var change in notification.Events.Where(change => EmailAddress.KeyOf(change.Before) != EmailAddress.KeyOf(change.After)))
        {
            await tickets.EndAllOfAsync(change.UserId, cancellationToken);
            var user = await database.Users.LoadAsync(change.UserId, cancellationToken);
            await mails.TellOldAddressAsync(user, change.Before, cancellationToken);
        }
    }
}
