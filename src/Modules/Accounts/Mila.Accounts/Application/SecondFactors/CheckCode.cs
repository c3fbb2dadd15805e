using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.SecondFactors;

/// <summary>The second step, by the app's code or a recovery code. A wrong one gives null, so that its count is committed.</summary>
internal sealed record CheckCode(string? SecondStep, string? Code) : ICommand<SignInProgress?>
{
    public static Error Wrong { get; } = Error.Invalid("code", "wrong_code", Phrase.Of("This code is wrong or has already been used."));

    public Permission Permission => AccountPermissions.SignIn;

    public WriteLock Lock => WriteLock.None;

    public override string ToString() => nameof(CheckCode);
}

internal sealed class CheckCodeHandler(
    AccountsDbContext database, Tickets tickets, Throttle throttle, OneTimeCodes codes, TimeProvider clock)
    : IHandler<CheckCode, SignInProgress?>
{
    public async Task<Result<SignInProgress?>> Handle(CheckCode request, CancellationToken cancellationToken)
    {
        if (await tickets.FindAsync(request.SecondStep, [TicketPurpose.SecondStep], cancellationToken) is not { } step)
        {
            return Ticket.TimedOut;
        }

        var lockout = await throttle.LockoutOfAsync(UserLockouts.SecondStepOf(step.UserId), cancellationToken);
        if (lockout.IsInForce(clock.GetUtcNow()))
        {
            return Lockout.Refusal;
        }

        var user = await database.Users.LoadAsync(step.UserId, cancellationToken);
        if (!codes.TryUse(user, request.Code))
        {
            lockout.CountFailure(user.Id, clock.GetUtcNow());
            return Result<SignInProgress?>.Success(null);
        }

        database.Lockouts.Remove(lockout);
        return await tickets.UseAsync(request.SecondStep, [TicketPurpose.SecondStep], cancellationToken) is null
            ? Ticket.TimedOut
            : SignInGuard.AdmitWithBothFactors(user).Value;
    }
}
