using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Application.SigningIn;

/// <summary>Checks a password within the limits for the name and for the client.</summary>
internal sealed class PasswordCheck(
    AccountsDbContext database, Throttle throttle, Passwords passwords, Client client, ISettings settings, TimeProvider clock)
{
    /// <returns>Null for a wrong password. That is no failure, so that its count is committed.</returns>
    public async Task<Result<User?>> RunAsync(string? typedName, string? password, CancellationToken cancellation)
    {
        if (await throttle.IsUsedUpAsync(Limit.WrongPasswordsPerClient, client.Network, cancellation))
        {
            return Limit.Reached;
        }

        var name = SignInName.Read(typedName, settings.Get(ClubSettings.Country));
        var lockout = await throttle.LockoutOfAsync(name.Key, cancellation);
        if (lockout.IsInForce(clock.GetUtcNow()))
        {
            return Lockout.Refusal;
        }

        var user = await database.Users.Named(name).SingleOrDefaultAsync(cancellation);
        if (passwords.Verify(user, password ?? ""))
        {
            database.Lockouts.Remove(lockout);
            return user;
        }

        lockout.CountFailure(user?.Id, clock.GetUtcNow());
        await throttle.TryUseAsync(Limit.WrongPasswordsPerClient, client.Network, cancellation);
        return Result<User?>.Success(null);
    }
}
