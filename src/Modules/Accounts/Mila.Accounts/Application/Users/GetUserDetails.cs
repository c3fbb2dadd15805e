using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Users;

/// <summary>A user and their ways in, for the profile and for an admin.</summary>
internal sealed record GetUserDetails(Guid? Id) : IQuery<UserDetails>, IAboutUser
{
    Guid? IAboutUser.UserId => Id;

    public Permission Permission => AccountPermissions.OwnUser;
}

internal sealed record UserDetails(
    UserAccount Account,
    string? UserName,
    string? Mobile,
    string? Language,
    bool HasPassword,
    bool HasAuthenticatorApp,
    int RecoveryCodesLeft,
    string RecoveryCodesStamp,
    IReadOnlyList<PasskeyRow> Passkeys,
    IReadOnlyList<IdentityRow> Identities)
{
    public bool HasSecondFactor => HasAuthenticatorApp || Passkeys.Count > 0;
}

internal sealed record PasskeyRow(Guid Id, string Name, DateTimeOffset AddedAt);

internal sealed record IdentityRow(Guid Id, string Provider, string? Email);

internal sealed class GetUserDetailsHandler(AccountsDbContext database, ActorContext actors) : IHandler<GetUserDetails, UserDetails>
{
    public async Task<Result<UserDetails>> Handle(GetUserDetails request, CancellationToken cancellationToken)
    {
        var user = await database.Users.AsNoTracking().SeenBy(actors.Current).LoadAsync(request.Id, cancellationToken);
        return new UserDetails(
            user.ToAccount(),
            user.UserName,
            user.Mobile,
            user.Language,
            user.PasswordHash is not null,
            user.TotpKey is not null,
            user.RecoveryCodeHashes.Length,
            user.StampRecoveryCodes(),
            await database.Passkeys.Where(passkey => passkey.UserId == user.Id).OrderBy(passkey => passkey.Id)
                .Select(passkey => new PasskeyRow(passkey.Id, passkey.Name, passkey.AddedAt)).ToListAsync(cancellationToken),
            await database.Identities.Where(identity => identity.UserId == user.Id).OrderBy(identity => identity.Id)
                .Select(identity => new IdentityRow(identity.Id, identity.Provider, identity.Email)).ToListAsync(cancellationToken));
    }
}
