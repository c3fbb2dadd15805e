using System.IO.Compression;
using System.Text;

namespace Mila.SharedKernel.Files.Tables.Reading.Formats;

/// <summary>Tells the formats apart by their first bytes.</summary>
internal static class TableFile
{
    static TableFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Result<List<Sheet>> Open(Stream file)
    {
        if (file.Length > TableLimits.Bytes)
        {
            return TableErrors.FileTooLarge;
        }

        var start = new byte[Math.Min(file.Length, 4096)];
        file.Position = 0;
        file.ReadExactly(start);
        return start switch
        {
            [(byte)'%', (byte)'P', (byte)'D', (byte)'F', ..] => TableErrors.Pdf,
            [(byte)'P', (byte)'K', 3, 4, ..] => DamagedFiles.Guard(() => OpenArchive(file)),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => DamagedFiles.Guard(() => ExcelFile.OpenXls(file)),
            _ => TextFile.Open(file, TextEncoding.Of(file, start)),
        };
    }

    private static Result<List<Sheet>> OpenArchive(Stream file)
    {
        using var archive = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);

        // An entry that understates its size gains nothing: unpacking stops at the stated length.
        if (archive.Entries.Sum(entry => (double)entry.Length) > TableLimits.UnpackedBytes)
        {
            return TableErrors.UnpackedTooLarge;
        }

        return archive.GetEntry(OdsFile.Manifest) is null ? ExcelFile.OpenXlsx(file, archive) : OdsFile.Open(file, archive);
    }
}
