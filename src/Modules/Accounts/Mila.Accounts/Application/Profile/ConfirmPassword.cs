using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Application.Profile;

/// <summary>The actor enters their password again, which counts in this browser for a while. It gives false for a wrong one.</summary>
internal sealed record ConfirmPassword(string? Password, string SignInHash) : ICommand<bool>, IAboutActingUser
{
    public Permission Permission => AccountPermissions.OwnUser;

    public WriteLock Lock => WriteLock.None;

    public override string ToString() => nameof(ConfirmPassword);
}

/// <summary>What the actor must do in this browser before their address, a token or a second factor changes.</summary>
internal sealed record GetOwedProof(string SignInHash) : IQuery<OwedProof>, IAboutActingUser
{
    public Permission Permission => AccountPermissions.OwnUser;
}

internal enum OwedProof
{
    None,
    Password,

    /// <summary>For a user who has no password, or no use for it since OpenID is the only way.</summary>
    NewSignIn,
}

internal sealed class ConfirmPasswordHandler(
    AccountsDbContext database, ActorContext actors, PasswordCheck check, ISettings settings, TimeProvider clock)
    : IHandler<ConfirmPassword, bool>, IHandler<GetOwedProof, OwedProof>
{
    public async Task<Result<bool>> Handle(ConfirmPassword request, CancellationToken cancellationToken)
    {
        var (user, signIn) = await LoadAsync(request.SignInHash, cancellationToken);
        if ((await check.RunAsync(user.Email, request.Password, cancellationToken)).Value is null)
        {
            return false;
        }

        signIn.Confirm(clock.GetUtcNow());
        return true;
    }

    public async Task<Result<OwedProof>> Handle(GetOwedProof request, CancellationToken cancellationToken)
    {
        var (user, signIn) = await LoadAsync(request.SignInHash, cancellationToken);
        var needsPassword = user.PasswordHash is not null && !OpenIdSettings.IsOnlyWay(settings);
        if (signIn.HasRecentProof(needsPassword, clock.GetUtcNow()))
        {
            return OwedProof.None;
        }

        return needsPassword ? OwedProof.Password : OwedProof.NewSignIn;
    }

    private async Task<(User User, SignIn SignIn)> LoadAsync(string signInHash, CancellationToken cancellation)
    {
        var user = await database.Users.LoadAsync(actors.Current.UserId, cancellation);
        var signIn = await database.SignIns.SingleOrDefaultAsync(own => own.UserId == user.Id && own.TokenHash == signInHash, cancellation);
        return (user, signIn ?? throw new RuleViolationException(Error.Unauthenticated));
    }
}
