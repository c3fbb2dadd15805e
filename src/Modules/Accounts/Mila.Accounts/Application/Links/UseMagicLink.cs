using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Links;

internal sealed record UseMagicLink(string? Token) : ICommand<Admission>
{
    public Permission Permission => AccountPermissions.SignIn;

    public override string ToString() => nameof(UseMagicLink);
}

internal sealed class UseMagicLinkHandler(AccountsDbContext database, Tickets tickets, Credentials credentials, Gate gate)
    : IHandler<UseMagicLink, Admission>
{
    public async Task<Result<Admission>> Handle(UseMagicLink request, CancellationToken cancellationToken)
    {
        if (await tickets.UseAsync(request.Token, [TicketPurpose.MagicLink], cancellationToken) is not { } ticket)
        {
            return Ticket.Spent;
        }

        var user = await database.Users.LoadAsync(ticket.UserId, cancellationToken);
        await credentials.HandToOwnerOfAddressAsync(user, cancellationToken);
        return await gate.AdmitAsync(user, cancellationToken);
    }
}
