namespace Mila.SharedKernel.Files.Tables.Reading;

/// <summary>A cell that is merged over several rows holds its value in each of them.</summary>
internal static class MergedCells
{
    public static IEnumerable<TableRow> Fill(IEnumerable<TableRow> rows)
    {
        List<(int Column, int LastLine, TableCell Cell)> open = [];
        foreach (var row in rows)
        {
            open.RemoveAll(merged => merged.LastLine < row.Line);
            yield return open.Count == 0 ? row : Fill(row, open);
            for (var column = 0; column < row.Cells.Count; column++)
            {
                if (row[column] is { IsEmpty: false, MergedRowsBelow: > 0 } cell)
                {
                    open.Add((column, row.Line + cell.MergedRowsBelow, cell with { IsMergedFromAbove = true }));
                }
            }
        }
    }

    private static TableRow Fill(TableRow row, List<(int Column, int LastLine, TableCell Cell)> open)
    {
        var width = Math.Max(row.Cells.Count, open.Max(merged => merged.Column) + 1);
        var cells = Enumerable.Range(0, width).Select(column => row[column]).ToArray();
        open.ForEach(merged => cells[merged.Column] = merged.Cell);
        return row with { Cells = cells };
    }
}
