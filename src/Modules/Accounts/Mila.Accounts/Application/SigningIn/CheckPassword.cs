using FluentValidation;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.SigningIn;

/// <summary>Gives the user whose password this is. A wrong one gives null and is no failure, so that its count is committed.</summary>
internal sealed record CheckPassword(string? Email, string? Password) : ICommand<UserAccount?>
{
    public Permission Permission => AccountPermissions.SignIn;

    public override string ToString() => nameof(CheckPassword);
}

internal sealed class CheckPasswordValidator : AbstractValidator<CheckPassword>
{
    public CheckPasswordValidator()
    {
        RuleFor(request => request.Email).Required().AtMost(EmailAddress.MaxLength);
        RuleFor(request => request.Password).Required();
    }
}

internal sealed class CheckPasswordHandler(AccountsDbContext db, DatabaseSession session, Passwords passwords, TimeProvider clock)
    : IHandler<CheckPassword, UserAccount?>
{
    public async Task<Result<UserAccount?>> Handle(CheckPassword request, CancellationToken cancellationToken)
    {
        var lockout = await TakeTurnAsync(request.Email, cancellationToken);
        if (lockout.IsInForce(clock.GetUtcNow()))
        {
            return new Error(
                ErrorKind.TooManyAttempts,
                "locked_out",
                Phrase.Of("Too many failed attempts with this address. Please try again in {0} minutes.", Lockout.Minutes));
        }

        var user = await db.Users.WithAddress(request.Email).SingleOrDefaultAsync(cancellationToken);
        if (passwords.Verify(user, request.Password!))
        {
            db.Lockouts.Remove(lockout);
            return user.ToAccount();
        }

        lockout.CountFailure(user?.Id, clock.GetUtcNow());
        return Result<UserAccount?>.Success(null);
    }

    // Attempts under one name wait for each other, so that each is counted.
    private async Task<Lockout> TakeTurnAsync(string? typedName, CancellationToken cancellation)
    {
        var key = passwords.Fingerprint(UserQueries.KeyOf(typedName));
        await session.LockAsync($"sign-in {key}", cancellation);
        return await db.Lockouts.FindAsync([key], cancellation) ?? db.Lockouts.Add(new(key)).Entity;
    }
}
