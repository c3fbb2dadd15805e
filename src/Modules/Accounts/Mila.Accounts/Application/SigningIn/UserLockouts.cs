using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Accounts.Application.SigningIn;

/// <summary>A user's lock-outs: one for each name that they sign in with, and one for their second step.</summary>
internal sealed class UserLockouts(
    AccountsDbContext database, Throttle throttle, Passwords passwords, UnitOfWork unitOfWork, TimeProvider clock)
{
    // No typed name holds a line break, so no password attempt can clear this count.
    public static string SecondStepOf(Guid? userId) => $"second factor\n{userId}";

    /// <returns>For those who are locked out, until when.</returns>
    public async Task<Dictionary<Guid, DateTimeOffset>> FindAsync(IEnumerable<User> users, CancellationToken cancellation)
    {
        var owners = users.SelectMany(AllOf, (user, name) => KeyValuePair.Create(passwords.Fingerprint(name), user.Id)).ToDictionary();
        var keys = owners.Keys.ToList();
        var counted = await database.Lockouts.AsNoTracking().Where(lockout => keys.Contains(lockout.Key)).ToListAsync(cancellation);
        return counted.Where(lockout => lockout.IsInForce(clock.GetUtcNow())).GroupBy(lockout => owners[lockout.Key])
            .ToDictionary(own => own.Key, own => own.Max(lockout => lockout.ExpiresAt));
    }

    /// <summary>The second step stays locked, or whoever has the mailbox could guess codes without end.</summary>
    public Task LiftForNewPasswordAsync(User user, CancellationToken cancellation) => LiftAsync(user, NamesOf(user), cancellation);

    public Task LiftSecondStepAsync(User user, CancellationToken cancellation) => LiftAsync(user, [SecondStepOf(user.Id)], cancellation);

    public Task LiftAllAsync(User user, CancellationToken cancellation) => LiftAsync(user, AllOf(user), cancellation);

    private static IEnumerable<string> NamesOf(User user) => new[] { user.EmailKey, user.UserNameKey, user.MobileKey }.OfType<string>();

    private static IEnumerable<string> AllOf(User user) => NamesOf(user).Append(SecondStepOf(user.Id));

    private async Task LiftAsync(User user, IEnumerable<string> names, CancellationToken cancellation)
    {
        var wasLockedOut = false;
        foreach (var name in names)
        {
            wasLockedOut |= await throttle.ForgetFailuresAsync(name, cancellation);
        }

        if (wasLockedOut)
        {
            unitOfWork.Raise(new LockoutLifted(user.Id));
        }
    }
}
