namespace Mila.Membership.Mailings.Domain;

/// <summary>An attachment. Sending hands its content over to the mail queue.</summary>
internal sealed record MailingFile(Guid Id, Guid MailingId, string Name, string ContentType, int Size, byte[] Content)
{
    public const int MaxCount = 10;
    public const int MaxMegabytes = 10;
    public const int MaxBytes = MaxMegabytes * 1024 * 1024;

    public static Error TooMuch { get; } = new(
        ErrorKind.TooLarge,
        "attachments_too_large",
        Phrase.Of("A mailing can carry {0} files of {1} MB together. Link to anything larger.", MaxCount, MaxMegabytes),
        "file");
}
