namespace Mila.Membership.Leaving.Application;

internal static class NoticeEffects
{
    public static Effect Owed { get; } = new("notice_owed", (_, sum) => Phrase.Of("Still to pay up to the last day: {0:C}.", sum));

    public static Effect Mail { get; } = new("notice_mail", (_, _) => Phrase.Of("The confirmation goes out by e-mail."));

    public static Effect Early { get; } =
        new("notice_early", (_, _) => Phrase.Of("The last day is earlier than the club’s rule would have it."));

    public static Effect Late { get; } =
        new("notice_late", (_, _) => Phrase.Of("The last day is later than the one that was set, so fees are owed for longer."));

    public static Effect StaysPayer { get; } = new("notice_stays_payer", (_, _) => Phrase.Of(
        "This member goes on paying for the others of their household, until you choose another payer."));

    public static Effect NoAddress { get; } =
        new("notice_no_address", (_, _) => Phrase.Of("This member has no postal address for the letter."));
}
