using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Links;

/// <summary>The operator's way back in, without mail: removes the user's second factors and gives a reset link.</summary>
internal sealed record RescueUser(string Email) : ICommand<string>
{
    public Permission Permission => AccountPermissions.ManageUsers;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class RescueUserHandler(AccountsDbContext database, Credentials credentials, Tickets tickets, BaseUrl baseUrl)
    : IHandler<RescueUser, string>
{
    public async Task<Result<string>> Handle(RescueUser request, CancellationToken cancellationToken)
    {
        if (await database.Users.WithAddress(request.Email).SingleOrDefaultAsync(cancellationToken) is not { } user)
        {
            return UserErrors.NoSuchAddress(request.Email);
        }

        await credentials.RemoveSecondFactorsAsync(user, cancellationToken);
        return baseUrl.Link($"{AccountMails.PasswordPage}?token={tickets.Issue(TicketPurpose.Reset, user.Id).Text}");
    }
}
