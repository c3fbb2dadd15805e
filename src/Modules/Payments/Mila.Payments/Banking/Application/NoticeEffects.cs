namespace Mila.Payments.Banking.Application;

internal static class NoticeEffects
{
    public static Effect Mails { get; } = new("mails", (count, _) => Phrase.Count(count, "{0} e-mail.", "{0} e-mails."));

    public static Effect Letters { get; } =
        new("letters", (count, _) => Phrase.Count(count, "{0} letter for you to print.", "{0} letters for you to print."));
}
