namespace Mila.SharedKernel.Files.Tables.Reading;

/// <summary>A cell that is merged over several rows holds its value in each of them.</summary>
internal static class MergedCells
{
    public static IEnumerable<TableRow> Fill(IEnumerable<TableRow> rows)
    {
        // One for each column, since ranges overlap only in a faulty file.
        Dictionary<int, (long LastLine, TableCell Cell)> open = [];
        foreach (var row in rows)
        {
            foreach (var (column, _) in open.Where(merged => merged.Value.LastLine < row.Line))
            {
                open.Remove(column);
            }

            yield return open.Count == 0 ? row : Fill(row, open);
            for (var column = 0; column < row.Cells.Count; column++)
            {
                if (row[column] is { IsEmpty: false, MergedRowsBelow: > 0 } cell)
                {
                    open[column] = ((long)row.Line + cell.MergedRowsBelow, cell with { IsMergedFromAbove = true });
                }
            }
        }
    }

    private static TableRow Fill(TableRow row, Dictionary<int, (long LastLine, TableCell Cell)> open)
    {
        var cells = new TableCell[Math.Max(row.Cells.Count, open.Keys.Max() + 1)];
        for (var column = 0; column < cells.Length; column++)
        {
            cells[column] = open.TryGetValue(column, out var merged) ? merged.Cell : row[column];
        }

        return row with { Cells = cells };
    }
}
