using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Profile;

/// <summary>Where the actor is signed in, newest first.</summary>
internal sealed record ListSignIns(string CurrentHash) : IQuery<IReadOnlyList<SignInRow>>, IAboutActingUser
{
    public Permission Permission => AccountPermissions.OwnUser;
}

internal sealed record SignInRow(Guid Id, string? Device, DateTimeOffset StartedAt, bool IsCurrent);

internal sealed class ListSignInsHandler(AccountsDbContext database, ActorContext actors, TimeProvider clock)
    : IHandler<ListSignIns, IReadOnlyList<SignInRow>>
{
    public async Task<Result<IReadOnlyList<SignInRow>>> Handle(ListSignIns request, CancellationToken cancellationToken)
    {
        var (userId, now) = (actors.Current.UserId, clock.GetUtcNow());
        return await database.SignIns.Where(signIn => signIn.UserId == userId && now < signIn.ExpiresAt)
            .OrderByDescending(signIn => signIn.Id)
            .Select(signIn => new SignInRow(signIn.Id, signIn.Device, signIn.StartedAt, signIn.TokenHash == request.CurrentHash))
            .ToListAsync(cancellationToken);
    }
}
