using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Identities;

/// <summary>Removes one of the actor's own identities, but not their last way in.</summary>
internal sealed record UnlinkIdentity(Guid Id) : ICommand, IAboutActingUser
{
    public Permission Permission => AccountPermissions.OwnUser;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class UnlinkIdentityHandler(AccountsDbContext database, ActorContext actors) : IHandler<UnlinkIdentity>
{
    public async Task<Result<Unit>> Handle(UnlinkIdentity request, CancellationToken cancellationToken)
    {
        var user = await database.Users.LoadAsync(actors.Current.UserId, cancellationToken);
        var own = await database.Identities.Where(identity => identity.UserId == user.Id).ToListAsync(cancellationToken);
        if (own.Find(identity => identity.Id == request.Id) is not { } unwanted)
        {
            return Result.Done;
        }

        if (own.Count == 1 && user.PasswordHash is null)
        {
            return Error.Conflict("last_way_in", Phrase.Of("This is your only way to sign in. Choose a password first."));
        }

        unwanted.Unlink();
        database.Remove(unwanted);
        return Result.Done;
    }
}
