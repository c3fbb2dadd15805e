using Mila.Membership.Documents.Domain;

namespace Mila.Membership.Documents.Pages;

internal static class DocumentWords
{
    private const double Kilobyte = 1024;
    private const double Megabyte = 1024 * Kilobyte;

    public static Phrase Size(long bytes) =>
        bytes < Megabyte ? new("{0:N0} KB", [Math.Ceiling(bytes / Kilobyte)]) : new("{0:N1} MB", [bytes / Megabyte]);

    public static Phrase ShareLabel(DocumentKind kind) => kind switch
    {
        DocumentKind.Club => Phrase.Of("Share with all members"),
        DocumentKind.Member => Phrase.Of("Share with the member"),
        _ => Phrase.Of("Share with the account holder"),
    };

    public static Phrase ShareHint(DocumentKind kind) => kind switch
    {
        DocumentKind.Club => Phrase.Of("Otherwise only the staff see it."),
        DocumentKind.Member => Phrase.Of("Otherwise only the staff see it. A household’s adults see what is shared with its children."),
        _ => Phrase.Of("Otherwise only staff who may see whole IBANs can open it."),
    };
}
