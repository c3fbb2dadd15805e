using MediatR;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Identities;

/// <summary>
/// Follows a verified address that has changed at the provider. A command of its own: a collision must not stop the sign-in.
/// </summary>
internal sealed record TakeOverAddress(OutsideIdentity Identity) : ICommand
{
    public Permission Permission => AccountPermissions.ManageUsers;
}

internal sealed class TakeOverAddressHandler(AccountsDbContext database, Addresses addresses) : IHandler<TakeOverAddress>
{
    public async Task<Result<Unit>> Handle(TakeOverAddress request, CancellationToken cancellationToken)
    {
        if (request.Identity is not { IsEmailVerified: true, Email: { } email }
            || await database.Identities.MatchAsync(request.Identity, cancellationToken) is not { } known)
        {
            return Result.Done;
        }

        var user = await database.Users.LoadAsync(known.UserId, cancellationToken);
        if (UserQueries.KeyOf(email) != UserQueries.KeyOf(known.Email) && !user.IsDisabled)
        {
            user.ChangeEmail((await addresses.FreeAsync(email, user.Id, cancellationToken)).Value);
            known.Email = email;
        }

        if (UserQueries.KeyOf(email) == user.EmailKey)
        {
            user.Confirm();
        }

        return Result.Done;
    }
}
