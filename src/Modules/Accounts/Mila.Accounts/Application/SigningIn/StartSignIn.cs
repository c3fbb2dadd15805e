using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Application.SigningIn;

/// <summary>Where every way of signing in ends. It asks for no proof, so the cookie sends it as the system actor.</summary>
internal sealed record StartSignIn(Guid UserId, string UserAgent) : ICommand<(SecretToken Token, TimeSpan Lifetime)>
{
    public Permission Permission => AccountPermissions.ManageUsers;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class StartSignInHandler(AccountsDbContext database, ISettings settings, TimeProvider clock)
    : IHandler<StartSignIn, (SecretToken Token, TimeSpan Lifetime)>
{
    public Task<Result<(SecretToken Token, TimeSpan Lifetime)>> Handle(StartSignIn request, CancellationToken cancellationToken)
    {
        var (token, lifetime) = (SecretToken.New(), SignInSettings.SignIn.In(settings));
        database.SignIns.Add(SignIn.Start(request.UserId, token, request.UserAgent, clock.GetUtcNow(), lifetime));
        return Task.FromResult(Result.Of((token, lifetime)));
    }
}
