using System.IO.Compression;

namespace Mila.SharedKernel.Operations.Backups;

/// <summary>Refuses an archive that would take far longer to check than its size suggests. No backup of Mila's comes near.</summary>
internal static class BackupLimits
{
    public const int ManifestMegabytes = 4;
    public const int ManifestBytes = ManifestMegabytes * 1024 * 1024;
    public const int Files = 10_000;

    /// <summary>How many times its own size it may unpack to, beyond <see cref="FreelyUnpackedBytes"/>.</summary>
    public const int Packing = 500;
    public const long FreelyUnpackedBytes = 100 * 1024L * 1024;

    public static void Check(ZipArchive zip)
    {
        if (zip.Entries.Count > Files)
        {
            throw Refusal(Phrase.Of("This backup holds more than {0:N0} files. Nothing was changed.", Files));
        }

        if (zip.GetEntry(Manifest.EntryName)?.Length > ManifestBytes)
        {
            throw Refusal(Phrase.Of("The manifest of this backup is larger than {0} MB. Nothing was changed.", ManifestMegabytes));
        }

        var packed = zip.Entries.Sum(entry => (double)entry.CompressedLength);
        if (zip.Entries.Sum(entry => (double)(ulong)entry.Length) > Math.Max(FreelyUnpackedBytes, packed * Packing))
        {
            throw Refusal(Phrase.Of("This backup unpacks to more than {0} times its size. Nothing was changed.", Packing));
        }
    }

    private static RuleViolationException Refusal(Phrase cause) => new(new Error(ErrorKind.TooLarge, "backup_too_large", cause));
}
