using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Tokens;

/// <summary>Revokes one of the actor's own tokens.</summary>
internal sealed record RevokeApiToken(Guid Id) : ICommand, IAboutActingUser
{
    public Permission Permission => AccountPermissions.OwnUser;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class RevokeApiTokenHandler(AccountsDbContext database, ActorContext actors) : IHandler<RevokeApiToken>
{
    public async Task<Result<Unit>> Handle(RevokeApiToken request, CancellationToken cancellationToken)
    {
        var userId = actors.Current.UserId;
        var own = await database.ApiTokens.SingleOrDefaultAsync(
            token => token.Id == request.Id && token.UserId == userId, cancellationToken);
        if (own is not null)
        {
            own.Revoke();
            database.Remove(own);
        }

        return Result.Done;
    }
}
