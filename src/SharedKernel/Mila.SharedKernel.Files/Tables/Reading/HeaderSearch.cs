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
}
