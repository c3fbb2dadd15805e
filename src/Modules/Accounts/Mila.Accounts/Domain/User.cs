using Mila.Accounts.Contracts;

namespace Mila.Accounts.Domain;

/// <summary>Someone who can sign in. A user need not be a member.</summary>
internal sealed class User : Aggregate
{
    private User()
    {
    }

    public Guid Id { get; private init; } = Ids.Next();

    public string Email { get; private set; } = "";

    /// <summary>The address without case, which no two users share.</summary>
    public string EmailKey { get; private set; } = "";

    /// <summary>False only while nobody but an outside provider, which did not verify it, has named the address.</summary>
    public bool IsConfirmed { get; private set; }

    public bool IsDisabled { get; private set; }

    public string? UserName { get; private set; }

    public string? UserNameKey { get; private set; }

    public string? Mobile { get; private set; }

    public string? MobileKey { get; private set; }

    public string? Language { get; private set; }

    public string? PasswordHash { get; private set; }

    /// <summary>The authenticator app's key, sealed.</summary>
    public string? TotpKey { get; private set; }

    /// <summary>The time step of the last code that was accepted. No code counts twice.</summary>
    public long TotpStep { get; private set; }

    public string[] RecoveryCodeHashes { get; private set; } = [];

    public DateTimeOffset CreatedAt { get; private init; }

    public static User Create(EmailAddress email, DateTimeOffset now, bool isConfirmed = true)
    {
        var user = new User { Email = email.Value, EmailKey = email.Key, IsConfirmed = isConfirmed, CreatedAt = now };
        user.Raise(new UserCreated(user.Id, user.Email));
        return user;
    }

    public void Confirm() => IsConfirmed = true;

    public void ChangeEmail(EmailAddress email)
    {
        if (email.Value != Email)
        {
            Raise(new UserEmailChanged(Id, Email, email.Value));
            (Email, EmailKey) = (email.Value, email.Key);
        }
    }

    public void Describe(SignInName? userName, SignInName? mobile, string? language)
    {
        var (before, after) = (new UserNames(UserName, Mobile), new UserNames(userName?.Text, mobile?.Text));
        (UserName, UserNameKey, Mobile, MobileKey, Language) = (userName?.Text, userName?.Key, mobile?.Text, mobile?.Key, language);
        if (before != after)
        {
            Raise(new UserNamesChanged(Id, before, after));
        }
    }

    public void ChangePassword(string hash)
    {
        PasswordHash = hash;
        Raise(new CredentialChanged(Id, Credential.Password));
    }

    /// <summary>The same password under a stronger hash.</summary>
    public void RenewPasswordHash(string hash) => PasswordHash = hash;

    public void ForgetPassword() => PasswordHash = null;

    /// <param name="sealedKey">Null removes the app.</param>
    public void UseAuthenticatorApp(string? sealedKey, long firstStep = 0)
    {
        if (sealedKey != TotpKey)
        {
            (TotpKey, TotpStep) = (sealedKey, firstStep);
            Raise(new CredentialChanged(Id, Credential.AuthenticatorApp, IsRemoved: sealedKey is null));
        }
    }

    public bool UseTotpStep(long step)
    {
        var isFresh = step > TotpStep;
        TotpStep = Math.Max(step, TotpStep);
        return isFresh;
    }

    public void ReplaceRecoveryCodes(IEnumerable<string> hashes) => RecoveryCodeHashes = [.. hashes];

    /// <summary>Names the present recovery codes without telling them.</summary>
    public string StampRecoveryCodes() => SecretToken.HashOf(string.Concat(RecoveryCodeHashes));

    public bool UseRecoveryCode(string hash)
    {
        var isKnown = RecoveryCodeHashes.Contains(hash);
        RecoveryCodeHashes = [.. RecoveryCodeHashes.Where(other => other != hash)];
        return isKnown;
    }

    public void SetDisabled(bool isDisabled)
    {
        if (isDisabled != IsDisabled)
        {
            IsDisabled = isDisabled;
            Raise(isDisabled ? new UserDisabled(Id) : new UserEnabled(Id));
        }
    }

    public void Delete() => Raise(new UserDeleted(Id, Email));

    public UserAccount ToAccount() => new(Id, Email, IsConfirmed, IsDisabled);
}

internal sealed record UserNames(string? UserName, string? Mobile);

internal sealed record UserNamesChanged(Guid UserId, UserNames Before, UserNames After) : IDomainEvent;
