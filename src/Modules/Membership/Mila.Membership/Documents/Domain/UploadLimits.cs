using Mila.SharedKernel.Files.Store;

namespace Mila.Membership.Documents.Domain;

/// <summary>For the files of one upload together.</summary>
internal static class UploadLimits
{
    public const int Files = 20;
    public const int Megabytes = 100;
    public const int Bytes = Megabytes * 1024 * 1024;

    public static Error TooMuch { get; } = new(
        ErrorKind.TooLarge,
        "upload_too_large",
        Phrase.Of(
            "This is too much at once. Mila takes {0} files of {1} MB together, and each may have up to {2} MB.",
            Files,
            Megabytes,
            FileLimits.Megabytes),
        "files");
}
