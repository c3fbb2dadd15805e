using MediatR;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Links;

/// <summary>The address that the link was mailed to becomes the user's. Nobody is signed in by it.</summary>
internal sealed record ConfirmAddress(string? Token) : ICommand
{
    public Permission Permission => AccountPermissions.SignIn;

    public override string ToString() => nameof(ConfirmAddress);
}

internal sealed class ConfirmAddressHandler(AccountsDbContext database, Tickets tickets, Addresses addresses) : IHandler<ConfirmAddress>
{
    public async Task<Result<Unit>> Handle(ConfirmAddress request, CancellationToken cancellationToken)
    {
        if (await tickets.UseAsync(request.Token, [TicketPurpose.Confirmation], cancellationToken) is not { } ticket)
        {
            return Ticket.Spent;
        }

        var user = await database.Users.LoadAsync(ticket.UserId, cancellationToken);
        user.ChangeEmail((await addresses.FreeAsync(ticket.Email, user.Id, cancellationToken)).Value);
        user.Confirm();
        return Result.Done;
    }
}
