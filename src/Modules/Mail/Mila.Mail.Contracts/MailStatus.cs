namespace Mila.Mail.Contracts;

public enum MailStatus
{
    Waiting,

    /// <summary>The mail server has accepted it.</summary>
    Sent,
    Failed,
}

public static class MailStatusWords
{
    public static (Phrase Label, Tone Tone) Badge(this MailStatus status) => status switch
    {
        MailStatus.Sent => (Phrase.Of("Sent"), Tone.Success),
        MailStatus.Failed => (Phrase.Of("Not delivered"), Tone.Danger),
        _ => (Phrase.Of("Waiting"), Tone.Neutral),
    };
}
