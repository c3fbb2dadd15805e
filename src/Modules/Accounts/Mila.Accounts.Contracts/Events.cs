namespace Mila.Accounts.Contracts;

public sealed record UserCreated(Guid UserId, string Email) : IDomainEvent;

public sealed record UserEmailChanged(Guid UserId, string Before, string After) : IDomainEvent;

public sealed record UserDisabled(Guid UserId) : IDomainEvent;

public sealed record UserEnabled(Guid UserId) : IDomainEvent;

/// <summary>A module that must keep the user refuses with a <see cref="RuleViolationException"/>.</summary>
public sealed record UserDeleted(Guid UserId, string Email) : IDomainEvent;

public sealed record UserSignedIn(Guid UserId) : IDomainEvent;

/// <param name="UserId">Null if what was typed names no user.</param>
public sealed record SignInFailed(Guid? UserId, bool LocksOut) : IDomainEvent;

public sealed record CredentialChanged(Guid UserId, Credential Credential, bool IsRemoved = false) : IDomainEvent;

public enum Credential
{
    Password,
    AuthenticatorApp,
    Passkey,
    OutsideIdentity,
    RecoveryCodes,
}

public sealed record ApiTokenIssued(Guid UserId, Guid TokenId) : IDomainEvent;

public sealed record ApiTokenRevoked(Guid UserId, Guid TokenId) : IDomainEvent;

/// <param name="Reference">As in the <see cref="Invitee"/>.</param>
public sealed record InvitationAccepted(Guid UserId, string Email, Guid Reference) : IDomainEvent;

/// <summary>The OpenID provider has said whether the user is in the group that it keeps for Mila's admins.</summary>
public sealed record AdminGroupReported(Guid UserId, bool IsInGroup) : IDomainEvent;
