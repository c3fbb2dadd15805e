using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.Mail.Contracts;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.PersonalData;

/// <summary>Mail that went out before its user existed, or before mail named its user, is erased with them too.</summary>
internal sealed class TieMailToUsers(AccountsDbContext database, IMailHistory mail) : IEventHandler<UserCreated>, IDataRepair
{
    public string Name => "accounts.tie_mail_to_users";

    public Task Handle(EventBatch<UserCreated> notification, CancellationToken cancellationToken) =>
        mail.TieToUsersAsync(notification.Events.ToDictionary(user => user.Email, user => user.UserId), cancellationToken);

    public async Task RunAsync(CancellationToken cancellation) => await mail.TieToUsersAsync(
        await database.Users.AsNoTracking().ToDictionaryAsync(user => user.Email, user => user.Id, cancellation), cancellation);
}
