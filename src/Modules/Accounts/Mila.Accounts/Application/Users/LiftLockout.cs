using MediatR;
using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Users;

/// <summary>Forgets a user's wrong passwords and codes. The limit for the client that sent them stays.</summary>
internal sealed record LiftLockout(Guid UserId) : ICommand
{
    public Permission Permission => AccountPermissions.ManageUsers;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class LiftLockoutHandler(AccountsDbContext database, UserLockouts lockouts) : IHandler<LiftLockout>
{
    public async Task<Result<Unit>> Handle(LiftLockout request, CancellationToken cancellationToken)
    {
        await lockouts.LiftAllAsync(await database.Users.LoadAsync(request.UserId, cancellationToken), cancellationToken);
        return Result.Done;
    }
}
