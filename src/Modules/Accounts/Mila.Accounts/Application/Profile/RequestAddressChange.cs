using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Application.Links;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Profile;

/// <summary>An admin's change holds at once, which gives true. Anyone else's own waits until the new address confirms it.</summary>
internal sealed record RequestAddressChange(Guid? UserId, string? Email) : ICommand<bool>, IAboutUser
{
    public Permission Permission => AccountPermissions.OwnUser;
}

internal sealed class RequestAddressChangeHandler(
    AccountsDbContext database, ActorContext actors, Addresses addresses, MailAllowance allowance, AccountMails mails, ISender sender)
    : IHandler<RequestAddressChange, bool>
{
    public async Task<Result<bool>> Handle(RequestAddressChange request, CancellationToken cancellationToken)
    {
        if (actors.May(AccountPermissions.ManageUsers))
        {
            var change = new ChangeUserEmail(request.UserId.GetValueOrDefault(), request.Email);
            return (await sender.Send(change, cancellationToken)).Map(_ => true);
        }

        var user = await database.Users.LoadAsync(request.UserId, cancellationToken);
        var email = EmailAddress.Parse(request.Email, allowLocalHost: true).Value;
        if (email.Value == user.Email && user.IsConfirmed)
        {
            return true;
        }

        await database.Tickets
            .Where(earlier => earlier.UserId == user.Id && earlier.Purpose == TicketPurpose.Confirmation && earlier.Email != email.Value)
            .ExecuteDeleteAsync(cancellationToken);

        // A taken address gets no mail and the same answer, so that nobody learns who else has a user.
        if (await allowance.TryUseAsync(email.Key, cancellationToken)
            && !(await addresses.FreeAsync(email.Value, user.Id, cancellationToken)).Failed)
        {
            await mails.SendConfirmationAsync(user, email, cancellationToken);
        }

        return false;
    }
}
