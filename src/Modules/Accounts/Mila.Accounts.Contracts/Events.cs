namespace Mila.Accounts.Contracts;

public sealed record UserCreated(Guid UserId, string Email) : IDomainEvent;

public sealed record UserSignedIn(Guid UserId) : IDomainEvent;

/// <param name="UserId">Null if what was typed names no user.</param>
public sealed record SignInFailed(Guid? UserId, bool LocksOut) : IDomainEvent;

public sealed record ApiTokenIssued(Guid UserId, Guid TokenId) : IDomainEvent;
