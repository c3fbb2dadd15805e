using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.SigningIn;

/// <summary>Where every way of signing in ends. It asks for no proof, so the cookie sends it as the system actor.</summary>
internal sealed record StartSignIn(Guid UserId) : ICommand<SecretToken>
{
    public Permission Permission => AccountPermissions.ManageUsers;
}

internal sealed class StartSignInHandler(AccountsDbContext db, TimeProvider clock) : IHandler<StartSignIn, SecretToken>
{
    public Task<Result<SecretToken>> Handle(StartSignIn request, CancellationToken cancellationToken)
    {
        var token = SecretToken.New();
        db.SignIns.Add(SignIn.Start(request.UserId, token, clock.GetUtcNow()));
        return Task.FromResult<Result<SecretToken>>(token);
    }
}
