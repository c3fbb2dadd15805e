using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Profile;

/// <summary>Changes the actor's password and ends their other sign-ins. It gives false if the current password is wrong.</summary>
/// <param name="SignInHash">The sign-in that stays.</param>
internal sealed record ChangePassword(string? Current, NewPassword Password, string SignInHash) : ICommand<bool>, IAboutActingUser
{
    public Permission Permission => AccountPermissions.OwnUser;

    public WriteLock Lock => WriteLock.None;

    public override string ToString() => nameof(ChangePassword);
}

internal sealed class ChangePasswordHandler(
    AccountsDbContext database, ActorContext actors, PasswordCheck check, Passwords passwords, Tickets tickets, UserLockouts lockouts)
    : IHandler<ChangePassword, bool>
{
    public async Task<Result<bool>> Handle(ChangePassword request, CancellationToken cancellationToken)
    {
        var password = request.Password.Check().Value;
        var user = await database.Users.LoadAsync(actors.Current.UserId, cancellationToken);
        if (user.PasswordHash is not null && (await check.RunAsync(user.Email, request.Current, cancellationToken)).Value is null)
        {
            return false;
        }

        await lockouts.LiftForNewPasswordAsync(user, cancellationToken);
        passwords.Set(user, password);
        await tickets.EndAllOfAsync(user.Id, cancellationToken);
        await database.SignIns.Where(signIn => signIn.UserId == user.Id && signIn.TokenHash != request.SignInHash)
            .ExecuteDeleteAsync(cancellationToken);
        return true;
    }
}
