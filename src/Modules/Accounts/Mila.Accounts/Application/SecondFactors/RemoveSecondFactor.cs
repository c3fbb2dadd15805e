using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.SecondFactors;

/// <summary>Removes one of the actor's own. The recovery codes go with the last.</summary>
/// <param name="PasskeyId">Null means the authenticator app.</param>
internal sealed record RemoveSecondFactor(Guid? PasskeyId) : ICommand, IAboutActingUser
{
    public Permission Permission => AccountPermissions.OwnUser;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class RemoveSecondFactorHandler(
    AccountsDbContext database, ActorContext actors, Credentials credentials, UnitOfWork unitOfWork)
    : IHandler<RemoveSecondFactor>
{
    public async Task<Result<Unit>> Handle(RemoveSecondFactor request, CancellationToken cancellationToken)
    {
        var user = await database.Users.LoadAsync(actors.Current.UserId, cancellationToken);
        var passkeys = database.Passkeys.Where(key => key.UserId == user.Id);
        if (request.PasskeyId is null)
        {
            user.UseAuthenticatorApp(null);
        }
        else if (await passkeys.SingleOrDefaultAsync(key => key.Id == request.PasskeyId, cancellationToken) is { } own)
        {
            own.Remove();
            database.Remove(own);
            await unitOfWork.SaveAsync(cancellationToken);
        }

        if (!await credentials.HasSecondFactorAsync(user, cancellationToken))
        {
            user.ReplaceRecoveryCodes([]);
        }

        return Result.Done;
    }
}
