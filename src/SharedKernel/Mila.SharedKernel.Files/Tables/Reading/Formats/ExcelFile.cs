using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Mila.SharedKernel.Files.Tables.Reading.Formats;

/// <summary>
/// xlsx and xls. One reader serves every pass, since a new one would first measure each sheet again.
/// It holds nothing but memory and the caller's stream, so it is not disposed.
/// </summary>
internal static class ExcelFile
{
    public static Result<List<Sheet>> OpenXlsx(Stream file, ZipArchive archive, ReadingBudget budget)
    {
        bool Has(string part) => archive.Entries.Any(entry => entry.Name.EndsWith(part, StringComparison.OrdinalIgnoreCase));
        if (!Has("workbook.xml") || Has("workbook.bin"))
        {
            return TableErrors.NotATable;
        }

        var filledByPath = new XlsxSurvey(budget).Read(archive);
        var paths = XlsxParts.SheetPaths(archive);
        var filled = paths.GroupBy(sheet => sheet.Name, sheet => filledByPath.GetValueOrDefault(sheet.Path))
            .ToDictionary(named => named.Key, named => named.Count() == 1 ? named.First() : null);
        var strikes = XlsxStrikes.Read(archive, paths);
        return ListSheets(ExcelReaderFactory.CreateOpenXmlReader(file, new() { LeaveOpen = true }), filled, strikes, budget);
    }

    /// <summary>The container of xls also holds Word documents and encrypted xlsx files; the names of its parts tell them apart.</summary>
    public static Result<List<Sheet>> OpenXls(Stream file, ReadingBudget budget)
    {
        var bytes = new byte[file.Length];
        file.Position = 0;
        file.ReadExactly(bytes);

        // Excel 95 has the other name, and other records for fonts and sheets.
        var workbook = CompoundFile.ReadPart(bytes, "Workbook");
        var book = workbook.Count > 0 ? workbook : CompoundFile.ReadPart(bytes, "Book");

        // A book begins with a Begin record. Anything else, such as a second container, would get past the survey.
        if (book is not [0x09, ..])
        {
            return WhyNoBook(bytes);
        }

        new XlsSurvey(budget).Read(book);
        var strikes = XlsStrikes.Read(workbook, budget);
        try
        {
            // The library gets only the records, since it believes whatever a container says of its own size.
            var records = new MemoryStream(book.Array!, book.Offset, book.Count);
            return ListSheets(ExcelReaderFactory.CreateBinaryReader(records), filled: [], strikes, budget);
        }
        catch (InvalidPasswordException)
        {
            return TableErrors.PasswordProtected;
        }
    }

    private static Error WhyNoBook(byte[] file)
    {
        bool Has(string part) => file.AsSpan().IndexOf(Encoding.Unicode.GetBytes(part)) >= 0;
        if (Has("EncryptedPackage"))
        {
            return TableErrors.PasswordProtected;
        }

        return Has("WordDocument") ? TableErrors.NotATable : TableErrors.Damaged;
    }

    private static Result<List<Sheet>> ListSheets(
        IExcelDataReader reader,
        Dictionary<string, List<FilledLine>?> filled,
        Dictionary<string, HashSet<(int, int)>> strikes,
        ReadingBudget budget)
    {
        if (reader.ResultsCount > TableLimits.Sheets)
        {
            return TableErrors.TooManySheets;
        }

        List<Sheet> sheets = [];
        for (var index = 0; index < reader.ResultsCount; index++, reader.NextResult())
        {
            var (name, isHidden) = (reader.Name, reader.VisibleState is "hidden" or "veryhidden");
            var sheet = new ExcelSheet(reader, index, filled.GetValueOrDefault(name), strikes.GetValueOrDefault(name) ?? [], budget);
            sheets.Add(new Sheet(DamagedFiles.Guard(sheet.ReadRows()), name, isHidden));
        }

        return sheets.Count > 0 ? sheets : TableErrors.NotATable;
    }
}
