namespace Mila.Membership.Leaving.Application;

internal static class NoticeEffects
{
    public static Effect Owed { get; } = new("notice_owed", (_, sum) => Phrase.Of("Still to pay up to the last day: {0:C}.", sum));

    public static Effect Mail { get; } = new("notice_mail", (_, _) => Phrase.Of("The confirmation goes out by e-mail."));

    public static Effect Early { get; } =
        new("notice_early", (_, _) => Phrase.Of("The last day is earlier than the club’s rule would have it."));
}
