namespace Mila.SharedKernel.Infrastructure.Tables.Reading.Formats;

/// <summary>Collects one row's cells. Empty cells past the column limit are dropped, since spreadsheets format whole rows.</summary>
internal sealed class RowBuilder
{
    private readonly List<TableCell> _cells = [];
    private bool _isFilled;
    private bool _isTooWide;

    public void Add(TableCell cell, int times = 1)
    {
        var room = TableLimits.Columns - _cells.Count;
        _isFilled |= !cell.IsEmpty;
        _isTooWide |= !cell.IsEmpty && times > room;
        for (var added = 0; added < Math.Min(times, room); added++)
        {
            _cells.Add(cell);
        }
    }

    /// <summary>Starts the next row and returns this one, or null if it is empty.</summary>
    public TableRow? Finish(int line)
    {
        var row = _isFilled ? new TableRow(line, _cells.ToArray()) { Refusal = _isTooWide ? TableErrors.TooManyColumns : null } : null;
        _cells.Clear();
        _isFilled = _isTooWide = false;
        return row;
    }
}
