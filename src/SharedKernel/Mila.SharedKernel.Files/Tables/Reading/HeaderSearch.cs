using Mila.SharedKernel.Files.Tables.Reading.Formats;

namespace Mila.SharedKernel.Files.Tables.Reading;

/// <summary>The top of a sheet, and the row in it that has the most known headers.</summary>
internal sealed record HeaderSearch(Sheet Sheet, IReadOnlyList<TableRow> TopRows, TableRow? Header, int KnownHeaders)
{
    private const int SearchedRows = 100;

    public static HeaderSearch In(Sheet sheet, Func<string, bool> isKnownHeader)
    {
        var best = new HeaderSearch(sheet, [.. sheet.Rows.Take(SearchedRows)], null, 0);
        var widestAbove = 0;
        foreach (var row in best.TopRows)
        {
            var known = row.Cells.Select(cell => HeaderName.Normalize(cell.Text ?? "")).Distinct()
                .Count(key => key.Length > 0 && isKnownHeader(key));

            // One known word below rows that are just as wide is a value, such as the surname Land, in a list without a header.
            var isValue = known == 1 && widestAbove > 1 && widestAbove >= row.FilledCells;
            if (known > best.KnownHeaders && !isValue)
            {
                best = best with { Header = row, KnownHeaders = known };
            }

            widestAbove = Math.Max(widestAbove, row.FilledCells);
        }

        return best;
    }

    /// <summary>The row above the first row of data if it is wide enough to name the columns, else a header without names.</summary>
    public static HeaderSearch AboveData(Sheet sheet, Func<TableRow, bool> isData)
    {
        List<TableRow> top = [.. sheet.Rows.Take(SearchedRows)];
        var first = top.FindIndex(row => isData(row));
        if (first < 0)
        {
            return new(sheet, top, null, 0);
        }

        var namesColumns = first > 0 && top[first - 1].FilledCells >= top[first].FilledCells
            && !top[first - 1].Cells.Any(cell => cell.Text is [>= '0' and <= '9', ..]);
        return new(sheet, top, namesColumns ? top[first - 1] : new(top[first].Line - 1, []) { Width = int.MaxValue }, 0);
    }
}
