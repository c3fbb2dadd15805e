namespace Mila.Bookkeeping.Entries.Domain;

/// <summary>A photo or PDF that proves an entry. The file lies in the kernel's store.</summary>
internal sealed record Voucher(Guid FileId, Guid EntryId, DateOnly AddedOn)
{
    /// <summary>From the end of its entry's year (§ 147 AO).</summary>
    public const int YearsToKeep = 8;

    public const int MaxPerEntry = 20;

    /// <summary>Enough of a file's start to tell what it is.</summary>
    public const int SniffedBytes = 1024;

    /// <summary>Set when a person whom its entry names is erased. It is deleted after that day.</summary>
    public DateOnly? KeptUntil { get; init; }

    public static DateOnly LastDayToKeep(int year) => new(year + YearsToKeep, 12, 31);

    public static bool IsPhotoOrPdf(ReadOnlySpan<byte> start) =>
        start.IndexOf("%PDF-"u8) >= 0
        || start is [0xFF, 0xD8, 0xFF, ..] or [0x89, (byte)'P', (byte)'N', (byte)'G', ..]
        || start.StartsWith("GIF8"u8)
        || start.StartsWith("II*\0"u8)
        || start.StartsWith("MM\0*"u8)
        || (start.Length >= 12 && (start[8..].StartsWith("WEBP"u8) || IsPhonePhoto(start[4..12])));

    private static bool IsPhonePhoto(ReadOnlySpan<byte> box) =>
        box.StartsWith("ftyphei"u8) || box.SequenceEqual("ftypmif1"u8) || box.SequenceEqual("ftypavif"u8);
}
