using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.SigningIn;

/// <summary>Deletes the sign-ins, tokens, links and counts that have stopped counting.</summary>
internal sealed record PurgeExpired : ICommand
{
    public Permission Permission => AccountPermissions.ManageUsers;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class PurgeExpiredHandler(AccountsDbContext database, TimeProvider clock) : IHandler<PurgeExpired>
{
    public async Task<Result<Unit>> Handle(PurgeExpired request, CancellationToken cancellationToken)
    {
        var now = clock.GetUtcNow();
        await database.SignIns.Where(signIn => signIn.ExpiresAt <= now).ExecuteDeleteAsync(cancellationToken);
        await database.Lockouts.Where(lockout => lockout.ExpiresAt <= now).ExecuteDeleteAsync(cancellationToken);
        await database.Allowances.Where(allowance => allowance.ExpiresAt <= now).ExecuteDeleteAsync(cancellationToken);
        await database.Tickets.Where(ticket => ticket.ExpiresAt <= now).ExecuteDeleteAsync(cancellationToken);
        await database.ApiTokens.Where(token => token.ExpiresAt <= now).ExecuteDeleteAsync(cancellationToken);
        return Result.Done;
    }
}
