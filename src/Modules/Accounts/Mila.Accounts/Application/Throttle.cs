using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Accounts.Application;

/// <summary>Rate limits, kept in the database so that they hold across processes. Attempts under one key wait for each other.</summary>
internal sealed class Throttle(AccountsDbContext database, DatabaseSession session, Passwords passwords, TimeProvider clock)
{
    public async Task<Lockout> LockoutOfAsync(string name, CancellationToken cancellation)
    {
        var key = await TakeTurnAsync(name, cancellation);
        return await database.Lockouts.FindAsync([key], cancellation) ?? database.Lockouts.Add(new(key)).Entity;
    }

    /// <returns>Whether the name was locked out.</returns>
    public async Task<bool> ForgetFailuresAsync(string name, CancellationToken cancellation)
    {
        var lockout = await LockoutOfAsync(name, cancellation);
        database.Lockouts.Remove(lockout);
        return lockout.IsInForce(clock.GetUtcNow());
    }

    /// <param name="who">Null, as for the console, has no limit.</param>
    public async Task<bool> IsUsedUpAsync(Limit limit, string? who, CancellationToken cancellation) =>
        who is not null && (await AllowanceAsync(limit, who, cancellation)).IsUsedUp(limit, clock.GetUtcNow());

    /// <returns>False if nothing was left to use.</returns>
    public async Task<bool> TryUseAsync(Limit limit, string? who, CancellationToken cancellation)
    {
        var allowance = who is null ? null : await AllowanceAsync(limit, who, cancellation);
        if (allowance?.IsUsedUp(limit, clock.GetUtcNow()) == true)
        {
            return false;
        }

        allowance?.Use(clock.GetUtcNow());
        return true;
    }

    private async Task<Allowance> AllowanceAsync(Limit limit, string who, CancellationToken cancellation)
    {
        var key = await TakeTurnAsync($"{limit.Name}\n{who}", cancellation);
        return await database.Allowances.FindAsync([key], cancellation) ?? database.Allowances.Add(new(key)).Entity;
    }

    private async Task<string> TakeTurnAsync(string name, CancellationToken cancellation)
    {
        var key = passwords.Fingerprint(name);
        await session.LockAsync($"sign-in {key}", cancellation);
        return key;
    }
}
