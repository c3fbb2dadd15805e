using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Links;

internal sealed record UseMagicLink(string? Token) : ICommand<SignInProgress>
{
    public Permission Permission => AccountPermissions.SignIn;

    public WriteLock Lock => WriteLock.None;

    public override string ToString() => nameof(UseMagicLink);
}

internal sealed class UseMagicLinkHandler(AccountsDbContext database, Tickets tickets, Credentials credentials, SignInGuard guard)
    : IHandler<UseMagicLink, SignInProgress>
{
    public async Task<Result<SignInProgress>> Handle(UseMagicLink request, CancellationToken cancellationToken)
    {
        if (await tickets.UseAsync(request.Token, [TicketPurpose.MagicLink], cancellationToken) is not { } ticket)
        {
            return Ticket.Spent;
        }

        var user = await database.Users.LoadAsync(ticket.UserId, cancellationToken);
        await credentials.HandToOwnerOfAddressAsync(user, cancellationToken);
        return await guard.AdmitAsync(user, cancellationToken);
    }
}
