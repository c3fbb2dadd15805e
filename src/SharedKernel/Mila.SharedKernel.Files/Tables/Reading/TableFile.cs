using System.Text;
using Mila.SharedKernel.Files.Tables.Reading.Formats;

namespace Mila.SharedKernel.Files.Tables.Reading;

/// <summary>The sheets of a file, whose format is known by its first bytes. <see cref="TableReader"/> finds the table in them.</summary>
public sealed class TableFile
{
    static TableFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private TableFile(List<Sheet> sheets) => Sheets = sheets;

    internal List<Sheet> Sheets { get; }

    /// <param name="file">Seekable; it is read synchronously and left open.</param>
    public static Result<TableFile> Open(Stream file, ReadingBudget budget) => Open(file, budget, rows => rows);

    /// <param name="unfold">Is applied to each sheet's rows before they are counted.</param>
    internal static Result<TableFile> Open(Stream file, ReadingBudget budget, Func<IEnumerable<TableRow>, IEnumerable<TableRow>> unfold) =>
        DamagedFiles.Refuse(() => ListSheets(file, budget)).Then(sheets =>
            Result<TableFile>.Success(new(sheets.ConvertAll(sheet => sheet with { Rows = budget.Count(unfold(sheet.Rows)) }))));

    private static Result<List<Sheet>> ListSheets(Stream file, ReadingBudget budget)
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
            [(byte)'P', (byte)'K', 3, 4, ..] => DamagedFiles.Guard(() => OpenArchive(file, budget)),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => DamagedFiles.Guard(() => ExcelFile.OpenXls(file, budget)),
            _ => TextFile.Open(file, TextEncoding.Of(file, start)),
        };
    }

    // The archive holds nothing but memory and the caller's stream, and an ods file's sheets go on reading from it.
    private static Result<List<Sheet>> OpenArchive(Stream file, ReadingBudget budget)
    {
        var archive = PackedFile.Open(file);
        budget.AddUnpacked(archive.UnpackedBytes());
        return archive.GetEntry(OdsFile.Manifest) is null ? ExcelFile.OpenXlsx(file, archive, budget) : OdsFile.Open(archive, budget);
    }
}
