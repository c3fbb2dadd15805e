using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;

namespace Mila.Accounts.Application;

/// <summary>All that lets a user in, seen together.</summary>
internal sealed class Credentials(AccountsDbContext database, Tickets tickets, Passwords passwords, UserLockouts lockouts)
{
    public async Task<bool> HasSecondFactorAsync(User user, CancellationToken cancellation) =>
        user.TotpKey is not null || await database.Passkeys.AnyAsync(passkey => passkey.UserId == user.Id, cancellation);

    public async Task<bool> HasAnyAsync(User user, CancellationToken cancellation) =>
        user.PasswordHash is not null
        || await HasSecondFactorAsync(user, cancellation)
        || await database.Identities.AnyAsync(identity => identity.UserId == user.Id, cancellation);

    /// <summary>Sets a password without the old one, which someone else may know: whatever it let in ends.</summary>
    public async Task ResetPasswordAsync(User user, string password, CancellationToken cancellation)
    {
        await lockouts.LiftForNewPasswordAsync(user, cancellation);
        passwords.Set(user, password);
        await ShutOutAsync(user, cancellation);
    }

    public async Task RemoveSecondFactorsAsync(User user, CancellationToken cancellation)
    {
        await lockouts.LiftSecondStepAsync(user, cancellation);
        var passkeys = await database.Passkeys.Where(passkey => passkey.UserId == user.Id).ToListAsync(cancellation);
        passkeys.ForEach(passkey => passkey.Remove());
        database.RemoveRange(passkeys);
        user.UseAuthenticatorApp(null);
        user.ReplaceRecoveryCodes([]);
    }

    /// <summary>Someone has shown that the address is theirs. Whoever merely claimed it before keeps no way in.</summary>
    public async Task HandToOwnerOfAddressAsync(User user, CancellationToken cancellation)
    {
        if (!user.IsConfirmed)
        {
            await database.Identities.Where(identity => identity.UserId == user.Id).ExecuteDeleteAsync(cancellation);
            await RemoveSecondFactorsAsync(user, cancellation);
            await ShutOutAsync(user, cancellation);
            user.ForgetPassword();
            user.Confirm();
            await database.SaveChangesAsync(cancellation);
        }
    }

    private async Task ShutOutAsync(User user, CancellationToken cancellation)
    {
        await database.SignIns.Where(signIn => signIn.UserId == user.Id).ExecuteDeleteAsync(cancellation);
        await database.ApiTokens.Where(token => token.UserId == user.Id).ExecuteDeleteAsync(cancellation);
        await tickets.EndAllOfAsync(user.Id, cancellation);
    }
}
