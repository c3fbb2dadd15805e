namespace Mila.Accounts.Domain;

/// <summary>How much of a <see cref="Limit"/> one client or address has used in the running quarter of an hour.</summary>
internal sealed class Allowance(string key)
{
    public string Key { get; } = key;

    public int Used { get; private set; }

    public DateTimeOffset ExpiresAt { get; private set; }

    public bool IsUsedUp(Limit limit, DateTimeOffset now) => Used >= limit.Times && now < ExpiresAt;

    public void Use(DateTimeOffset now) =>
        (Used, ExpiresAt) = now < ExpiresAt ? (Used + 1, ExpiresAt) : (1, now.AddMinutes(Lockout.Minutes));
}

internal sealed record Limit(string Name, int Times)
{
    public static Limit WrongPasswordsPerClient { get; } = new("passwords", 50);

    public static Limit MailsPerClient { get; } = new("mails from", 20);

    public static Limit MailsPerAddress { get; } = new("mails to", 3);

    public static Limit PasskeyChallengesPerClient { get; } = new("challenges", 100);

    public static Error Reached { get; } = new(
        ErrorKind.TooManyAttempts, "too_many_attempts", Phrase.Of("Too many attempts. Please try again in {0} minutes.", Lockout.Minutes));
}
