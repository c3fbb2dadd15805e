using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.SigningIn;

internal sealed record EndSignIn(string TokenHash) : ICommand
{
    public Permission Permission => AccountPermissions.ManageUsers;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class EndSignInHandler(AccountsDbContext database) : IHandler<EndSignIn>
{
    public async Task<Result<Unit>> Handle(EndSignIn request, CancellationToken cancellationToken)
    {
        await database.SignIns.Where(signIn => signIn.TokenHash == request.TokenHash).ExecuteDeleteAsync(cancellationToken);
        return Result.Done;
    }
}
