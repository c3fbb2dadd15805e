using System.IO.Compression;

namespace Mila.SharedKernel.Files.Tables.Reading;

/// <summary>Opens ZIP files, as which xlsx and ods files come too.</summary>
public static class PackedFile
{
    private static ReadOnlySpan<byte> DirectoryEntry => "PK\u0001\u0002"u8;

    /// <summary>Leaves the stream open.</summary>
    /// <exception cref="RuleViolationException">It holds too many files.</exception>
    public static ZipArchive Open(Stream file) => CountEntries(file) > TableLimits.Parts
        ? throw new RuleViolationException(TableErrors.TooManyParts)
        : new(file, ZipArchiveMode.Read, leaveOpen: true);

    /// <summary>An entry that understates its size gains nothing: unpacking stops at the stated length.</summary>
    public static double UnpackedBytes(this ZipArchive archive) =>
        archive.Entries.Sum(entry => (double)Math.Max((ulong)entry.Length, (ulong)entry.CompressedLength));

    // By their signatures, since ZipArchive loads the whole directory before it says how long that is.
    private static int CountEntries(Stream file)
    {
        var (buffer, count) = (new byte[Math.Min(file.Length, 1 << 16)], 0);
        for (long start = 0; start + DirectoryEntry.Length <= file.Length; start += buffer.Length - (DirectoryEntry.Length - 1))
        {
            file.Position = start;
            count += buffer.AsSpan(0, file.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false)).Count(DirectoryEntry);
        }

        return count;
    }
}
