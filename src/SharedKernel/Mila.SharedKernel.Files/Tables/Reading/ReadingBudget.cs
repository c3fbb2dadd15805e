namespace Mila.SharedKernel.Files.Tables.Reading;

/// <summary>
/// Counts what one upload unfolds into, over all its sheets and the files packed in it.
/// Past a limit it throws a <see cref="RuleViolationException"/>.
/// </summary>
public sealed class ReadingBudget(long fileBytes, int maxCells = TableLimits.Cells)
{
    private double _unpacked;
    private long _cells;
    private long _characters;
    private long _definitions;
    private long _area;

    public void AddUnpacked(double bytes)
    {
        _unpacked += bytes;
        if (_unpacked > TableLimits.UnpackedBytes)
        {
            throw new RuleViolationException(TableErrors.UnpackedTooLarge);
        }

        if (_unpacked > Math.Max(TableLimits.FreelyUnpackedBytes, fileBytes * TableLimits.Packing))
        {
            throw new RuleViolationException(TableErrors.PackedTooTightly);
        }
    }

    internal void AddCharacters(long count)
    {
        if ((_characters += count) > TableLimits.Characters)
        {
            throw new RuleViolationException(TableErrors.TooMuchText);
        }
    }

    internal void AddDefinitions(int count)
    {
        if ((_definitions += count) > TableLimits.Definitions)
        {
            throw new RuleViolationException(TableErrors.TooManyDefinitions);
        }
    }

    internal void AddArea(long cells, string sheet, int lastLine)
    {
        if ((_area += cells) > TableLimits.Area)
        {
            throw new RuleViolationException(TableErrors.AreaTooLarge(sheet, lastLine));
        }
    }

    /// <summary>Counts each row once, however often the rows are read.</summary>
    internal IEnumerable<TableRow> Count(IEnumerable<TableRow> rows)
    {
        var countedUpTo = 0;
        return rows.Select(row =>
        {
            if (row.Line > countedUpTo)
            {
                countedUpTo = row.Line;
                Add(row);
            }

            return row;
        });
    }

    private void Add(TableRow row)
    {
        if ((_cells += row.Cells.Count) > maxCells)
        {
            throw new RuleViolationException(TableErrors.TooManyCells(maxCells, row.Line));
        }

        AddCharacters(row.Cells.Sum(cell => (long)(cell.Text?.Length ?? 0)));
    }
}
