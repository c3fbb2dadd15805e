using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Profile;

/// <param name="Id">Null ends all of them.</param>
internal sealed record EndOwnSignIns(Guid? Id) : ICommand, IAboutActingUser
{
    public Permission Permission => AccountPermissions.OwnUser;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class EndOwnSignInsHandler(AccountsDbContext database, ActorContext actors) : IHandler<EndOwnSignIns>
{
    public async Task<Result<Unit>> Handle(EndOwnSignIns request, CancellationToken cancellationToken)
    {
        var userId = actors.Current.UserId;
        await database.SignIns.Where(signIn => signIn.UserId == userId && (request.Id == null || signIn.Id == request.Id))
            .ExecuteDeleteAsync(cancellationToken);
        return Result.Done;
    }
}
