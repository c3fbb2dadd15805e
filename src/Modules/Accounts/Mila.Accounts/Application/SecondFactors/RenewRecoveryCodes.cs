using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.SecondFactors;

internal sealed record RenewRecoveryCodes : ICommand<IReadOnlyList<string>>, IAboutActingUser
{
    public Permission Permission => AccountPermissions.OwnUser;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class RenewRecoveryCodesHandler(
    AccountsDbContext database, ActorContext actors, OneTimeCodes codes, Credentials credentials)
    : IHandler<RenewRecoveryCodes, IReadOnlyList<string>>
{
    public async Task<Result<IReadOnlyList<string>>> Handle(RenewRecoveryCodes request, CancellationToken cancellationToken)
    {
        var user = await database.Users.LoadAsync(actors.Current.UserId, cancellationToken);
        return await credentials.HasSecondFactorAsync(user, cancellationToken)
            ? Result.Of(codes.RenewRecoveryCodes(user))
            : Error.Conflict("no_second_factor", Phrase.Of("Set up a second factor first."));
    }
}
