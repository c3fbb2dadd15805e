namespace Mila.Accounts.Domain;

internal sealed record Limit(string Name, int Times)
{
    public static Limit WrongPasswordsPerClient { get; } = new("passwords", 50);

    public static Limit MailsPerClient { get; } = new("mails from", 20);

    public static Limit MailsPerAddress { get; } = new("mails to", 3);

    public static Limit PasskeyChallengesPerClient { get; } = new("challenges", 100);

    public static Error Reached { get; } = new(
        ErrorKind.TooManyAttempts, "too_many_attempts", Phrase.Of("Too many attempts. Please try again in {0} minutes.", Lockout.Minutes));
}
