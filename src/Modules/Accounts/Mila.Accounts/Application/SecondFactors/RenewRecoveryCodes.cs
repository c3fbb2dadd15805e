using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.SecondFactors;

/// <param name="Stamp">Of the codes to replace, so that a form that is sent twice does not void the new ones.</param>
internal sealed record RenewRecoveryCodes(string? Stamp) : ICommand<IReadOnlyList<string>>, IAboutActingUser
{
    public Permission Permission => AccountPermissions.OwnUser;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class RenewRecoveryCodesHandler(
    AccountsDbContext database, ActorContext actors, OneTimeCodes codes, Credentials credentials, UnitOfWork unitOfWork)
    : IHandler<RenewRecoveryCodes, IReadOnlyList<string>>
{
    public async Task<Result<IReadOnlyList<string>>> Handle(RenewRecoveryCodes request, CancellationToken cancellationToken)
    {
        var user = await database.Users.LoadAsync(actors.Current.UserId, cancellationToken);
        if (!await credentials.HasSecondFactorAsync(user, cancellationToken))
        {
            return Error.Conflict("no_second_factor", Phrase.Of("Set up a second factor first."));
        }

        if (request.Stamp != user.StampRecoveryCodes())
        {
            return Error.Conflict("codes_changed", Phrase.Of(
                "Your recovery codes have changed meanwhile, so nothing was replaced. If you do not have the latest, replace them now."));
        }

        unitOfWork.Raise(new CredentialChanged(user.Id, Credential.RecoveryCodes));
        return Result.Of(codes.RenewRecoveryCodes(user));
    }
}
