using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.SecondFactors;

/// <summary>Gives the recovery codes if the user has none yet.</summary>
internal sealed record SetUpAuthenticatorApp(string? Key, string? Code) : ICommand<IReadOnlyList<string>>, IAboutActingUser
{
    public Permission Permission => AccountPermissions.OwnUser;

    public WriteLock Lock => WriteLock.None;

    public override string ToString() => nameof(SetUpAuthenticatorApp);
}

internal sealed class SetUpAuthenticatorAppHandler(AccountsDbContext database, ActorContext actors, OneTimeCodes codes)
    : IHandler<SetUpAuthenticatorApp, IReadOnlyList<string>>
{
    public async Task<Result<IReadOnlyList<string>>> Handle(SetUpAuthenticatorApp request, CancellationToken cancellationToken)
    {
        var user = await database.Users.LoadAsync(actors.Current.UserId, cancellationToken);
        if (user.TotpKey is not null)
        {
            return Error.Conflict("app_is_set_up", Phrase.Of("An authenticator app is set up already. Remove it to use another."));
        }

        return OneTimeCodes.IsKey(request.Key) && codes.TrySetUp(user, request.Key!, request.Code)
            ? Result.Of(codes.FirstRecoveryCodes(user))
            : CheckCode.Wrong;
    }
}
