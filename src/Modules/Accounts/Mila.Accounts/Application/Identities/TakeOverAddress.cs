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

/// <summary>Asked first, since the command waits for the write lock and an ordinary sign-in must not.</summary>
internal sealed record HasAddressToTakeOver(OutsideIdentity Identity) : IQuery<bool>
{
    public Permission Permission => AccountPermissions.ManageUsers;
}

internal sealed class TakeOverAddressHandler(AccountsDbContext database, Addresses addresses)
    : IHandler<HasAddressToTakeOver, bool>, IHandler<TakeOverAddress>
{
    public async Task<Result<bool>> Handle(HasAddressToTakeOver request, CancellationToken cancellationToken)
    {
        if (await FindAsync(request.Identity, cancellationToken) is not var (known, user, email))
        {
            return false;
        }

        return HasChanged(known, user, email) || (IsAddressOf(user, email) && !user.IsConfirmed);
    }

    public async Task<Result<Unit>> Handle(TakeOverAddress request, CancellationToken cancellationToken)
    {
        if (await FindAsync(request.Identity, cancellationToken) is not var (known, user, email))
        {
            return Result.Done;
        }

        if (HasChanged(known, user, email))
        {
            user.ChangeEmail((await addresses.FreeAsync(email, user.Id, cancellationToken)).Value);
            known.Email = email;
        }

        if (IsAddressOf(user, email))
        {
            user.Confirm();
        }

        return Result.Done;
    }

    private static bool HasChanged(LinkedIdentity known, User user, string email) =>
        UserQueries.KeyOf(email) != UserQueries.KeyOf(known.Email) && !user.IsDisabled;

    private static bool IsAddressOf(User user, string email) => UserQueries.KeyOf(email) == user.EmailKey;

    /// <returns>Null unless the identity is known and its address is verified.</returns>
    private async Task<(LinkedIdentity Known, User User, string Email)?> FindAsync(OutsideIdentity identity, CancellationToken cancellation)
    {
        if (identity is not { IsEmailVerified: true, Email: { } email }
            || await database.Identities.MatchAsync(identity, cancellation) is not { } known)
        {
            return null;
        }

        return (known, await database.Users.LoadAsync(known.UserId, cancellation), email);
    }
}
