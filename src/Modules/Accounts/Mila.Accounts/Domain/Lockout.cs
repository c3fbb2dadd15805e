using Mila.Accounts.Contracts;

namespace Mila.Accounts.Domain;

/// <summary>
/// Counts the failed sign-ins under one typed name. It does so whether or not a user has that name,
/// or being locked out would tell that there is one.
/// </summary>
internal sealed class Lockout(string key) : Aggregate
{
    public const int MaxFailures = 10;
    public const int Minutes = 15;

    public static Error Refusal { get; } = new(
        ErrorKind.TooManyAttempts, "locked_out", Phrase.Of("Too many failed attempts. Please try again in {0} minutes.", Minutes));

    public string Key { get; } = key;

    public int Failures { get; private set; }

    /// <summary>When the failures are forgotten.</summary>
    public DateTimeOffset ExpiresAt { get; private set; }

    public bool IsInForce(DateTimeOffset now) => Failures >= MaxFailures && now < ExpiresAt;

    public void CountFailure(Guid? userId, DateTimeOffset now)
    {
        Failures = now < ExpiresAt ? Failures + 1 : 1;
        ExpiresAt = now.AddMinutes(Minutes);
        Raise(new SignInFailed(userId, IsInForce(now)));
    }
}

internal sealed record LockoutLifted(Guid UserId) : IDomainEvent;
