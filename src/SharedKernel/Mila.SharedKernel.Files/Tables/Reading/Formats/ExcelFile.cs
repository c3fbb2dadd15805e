using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Mila.SharedKernel.Files.Tables.Reading.Formats;

/// <summary>
/// xlsx and xls. One reader serves every pass, since a new one would first measure each sheet again.
/// It holds nothing but memory and the caller's stream, so it is not disposed.
/// </summary>
internal static partial class ExcelFile
{
    // The reader visits every cell up to the last formatted one. This allows all of Excel's rows at Mila's width.
    private const long MaxArea = 1_048_576L * TableLimits.Columns;

    public static Result<List<Sheet>> OpenXlsx(Stream file, ZipArchive archive) =>
        archive.Entries.Any(entry => entry.Name.EndsWith("workbook.xml", StringComparison.OrdinalIgnoreCase))
            ? ListSheets(ExcelReaderFactory.CreateOpenXmlReader(file, new() { LeaveOpen = true }), XlsxStrikes.Read(archive))
            : TableErrors.NotATable;

    /// <summary>The container of xls also holds Word documents and encrypted xlsx files; the names of its parts tell them apart.</summary>
    public static Result<List<Sheet>> OpenXls(Stream file)
    {
        try
        {
            return ListSheets(ExcelReaderFactory.CreateBinaryReader(file, new() { LeaveOpen = true }), strikes: []);
        }
        catch (InvalidPasswordException)
        {
            return TableErrors.PasswordProtected;
        }
        catch (ExcelReaderException)
        {
            var bytes = new byte[file.Length];
            file.Position = 0;
            file.ReadExactly(bytes);
            if (Has("EncryptedPackage"))
            {
                return TableErrors.PasswordProtected;
            }

            return Has("WordDocument") ? TableErrors.NotATable : TableErrors.Damaged;

            bool Has(string part) => bytes.AsSpan().IndexOf(Encoding.Unicode.GetBytes(part)) >= 0;
        }
    }

    private static Result<List<Sheet>> ListSheets(IExcelDataReader reader, Dictionary<string, HashSet<(int, int)>> strikes)
    {
        List<Sheet> sheets = [];
        for (var index = 0; index < reader.ResultsCount; index++, reader.NextResult())
        {
            var isHidden = reader.VisibleState is "hidden" or "veryhidden";
            var rows = ReadRows(reader, index, strikes.GetValueOrDefault(reader.Name) ?? []);
            sheets.Add(new Sheet(DamagedFiles.Guard(rows), reader.Name, isHidden));
        }

        return sheets.Count > 0 ? sheets : TableErrors.NotATable;
    }

    private static IEnumerable<TableRow> ReadRows(IExcelDataReader reader, int sheet, HashSet<(int Line, int Column)> struckOut)
    {
        reader.Reset();
        for (var skipped = 0; skipped < sheet; skipped++)
        {
            reader.NextResult();
        }

        if ((long)reader.RowCount * reader.FieldCount > MaxArea)
        {
            yield return new TableRow(1, [TableCell.Of(reader.Name)]) { Refusal = TableErrors.TooManyColumns };
            yield break;
        }

        var merged = (reader.MergeCells ?? []).Where(range => range.ToRow > range.FromRow)
            .DistinctBy(range => (range.FromRow, range.FromColumn))
            .ToDictionary(range => (Line: range.FromRow + 1, Column: range.FromColumn), range => range.ToRow - range.FromRow);
        var builder = new RowBuilder();
        for (var line = 1; line <= reader.RowCount && reader.Read(); line++)
        {
            for (var column = 0; column < reader.FieldCount; column++)
            {
                builder.Add(ReadCell(reader, column) with
                {
                    IsStruckOut = struckOut.Contains((line, column)),
                    MergedRowsBelow = merged.GetValueOrDefault((line, column)),
                });
            }

            if (builder.Finish(line) is { } row)
            {
                // The reader gives a hidden row no height.
                yield return reader.RowHeight == 0 ? row with { IsHidden = true } : row;
            }
        }
    }

    private static TableCell ReadCell(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => default,
        bool value => TableCell.Of(value),
        double number => TableCell.Of(number, Padded(number, reader.GetNumberFormatString(column))),
        int number => TableCell.Of(number, Padded(number, reader.GetNumberFormatString(column))),

        // A time of day arrives as a moment on the day before Excel's calendar begins.
        DateTime { Year: 1899, Month: 12, Day: >= 30 } moment => TableCell.Of(moment.ToString("HH:mm:ss", CultureInfo.InvariantCulture)),
        DateTime moment => TableCell.Of(moment),
        var other => TableCell.Of(Convert.ToString(other, CultureInfo.InvariantCulture)),
    };

    // Formats such as 00000 or "M-"0000 mean the same to .NET as to Excel.
    private static string? Padded(double number, string? format) =>
        double.IsInteger(number) && number >= 0 && format is not null && PaddingFormat().Match(format) is { Success: true } match
            ? number.ToString(match.Groups["digits"].Value, CultureInfo.InvariantCulture)
            : null;

    [GeneratedRegex("""^(\[[^\]]*\])*(?<digits>(?=[^;]*0[^;]*[0#])("[^"]*"|\\.|[-0#/()+ ])+)(;|\z)""", RegexOptions.ExplicitCapture)]
    private static partial Regex PaddingFormat();
}
