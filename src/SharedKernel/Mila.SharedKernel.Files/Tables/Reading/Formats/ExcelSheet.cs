using System.Globalization;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace Mila.SharedKernel.Files.Tables.Reading.Formats;

/// <summary>The rows of one sheet of an xlsx or xls file.</summary>
/// <param name="filled">Null if that is not known, so that every cell has to be visited.</param>
internal sealed partial class ExcelSheet(
    IExcelDataReader reader, int index, List<FilledLine>? filled, HashSet<(int Line, int Column)> struckOut, ReadingBudget budget)
{
    // Visiting a cell takes this much longer than it takes the reader to pass over one.
    private const int CostOfVisit = 100;

    // Excel's own limit.
    private const int MaxFormatLength = 255;

    private bool _isAreaCounted;
    private int _countedUpTo;

    public IEnumerable<TableRow> ReadRows()
    {
        reader.Reset();
        for (var skipped = 0; skipped < index; skipped++)
        {
            reader.NextResult();
        }

        CountArea();
        var merged = (reader.MergeCells ?? []).Where(range => range.ToRow > range.FromRow)
            .DistinctBy(range => (range.FromRow, range.FromColumn))
            .ToDictionary(range => (Line: range.FromRow + 1, Column: range.FromColumn), range => range.ToRow - range.FromRow);
        var builder = new RowBuilder();
        var read = 0;
        foreach (var (line, width) in filled ?? Enumerable.Range(1, reader.RowCount).Select(line => new FilledLine(line, int.MaxValue)))
        {
            for (; read < line; read++)
            {
                if (!reader.Read())
                {
                    yield break;
                }
            }

            ReadCells(builder, line, Math.Min(width, reader.FieldCount), merged);
            if (builder.Finish(line) is { } row)
            {
                // The reader gives a hidden row no height.
                yield return reader.RowHeight == 0 ? row with { IsHidden = true } : row;
            }
        }
    }

    // Formats such as 00000 or "M-"0000 mean the same to .NET as to Excel.
    private static string? Padded(double number, string? format) =>
        double.IsInteger(number) && number >= 0 && format is { Length: <= MaxFormatLength }
        && PaddingFormat().Match(format) is { Success: true } match
            ? number.ToString(match.Groups["digits"].Value, CultureInfo.InvariantCulture)
            : null;

    [GeneratedRegex("""^(\[[^\]]*\])*(?<digits>(?=[^;]*0[^;]*[0#])("[^"]*"|\\.|[-0#/()+ ])+)(;|\z)""", RegexOptions.ExplicitCapture)]
    private static partial Regex PaddingFormat();

    // The reader cannot skip a line, and clears each up to the last formatted column.
    private void CountArea()
    {
        if (_isAreaCounted)
        {
            return;
        }

        var lastLine = filled?.LastOrDefault().Line ?? reader.RowCount;
        var visits = filled?.Sum(line => (long)Math.Min(line.Width, reader.FieldCount)) ?? (long)reader.RowCount * reader.FieldCount;
        budget.AddArea(((long)lastLine * Math.Max(reader.FieldCount, TableLimits.Columns)) + (visits * CostOfVisit), reader.Name, lastLine);
        _isAreaCounted = true;
    }

    private void ReadCells(RowBuilder builder, int line, int width, Dictionary<(int Line, int Column), int> merged)
    {
        var next = 0;
        for (var column = 0; column < width; column++)
        {
            if (reader.GetValue(column) is not { } value)
            {
                continue;
            }

            builder.Add(default, column - next);
            next = column + 1;
            if (value is string { Length: > TableLimits.CellLength })
            {
                builder.AddTooLong();
                continue;
            }

            var cell = ReadCell(value, column);
            builder.Add(cell with
            {
                IsStruckOut = struckOut.Contains((line, column)),
                MergedRowsBelow = merged.GetValueOrDefault((line, column)),
            });

            // Cells share their texts, so what cleaning removes can be far more than the file holds.
            if (line > _countedUpTo && value is string text)
            {
                budget.AddCharacters(text.Length - (cell.Text?.Length ?? 0));
            }
        }

        _countedUpTo = Math.Max(_countedUpTo, line);
    }

    private TableCell ReadCell(object value, int column) => value switch
    {
        bool truth => TableCell.Of(truth),
        double number => TableCell.Of(number, Padded(number, reader.GetNumberFormatString(column))),
        int number => TableCell.Of(number, Padded(number, reader.GetNumberFormatString(column))),

        // A time of day arrives as a moment on the day before Excel's calendar begins.
        DateTime { Year: 1899, Month: 12, Day: >= 30 } moment => TableCell.Of(moment.ToString("HH:mm:ss", CultureInfo.InvariantCulture)),
        DateTime moment => TableCell.Of(moment),
        _ => TableCell.Of(Convert.ToString(value, CultureInfo.InvariantCulture)),
    };
}
