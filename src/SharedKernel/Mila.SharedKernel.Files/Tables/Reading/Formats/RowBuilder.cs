namespace Mila.SharedKernel.Files.Tables.Reading.Formats;

/// <summary>Collects one row's cells. Empty cells at its end are only counted, since spreadsheets format thousands of them.</summary>
internal sealed class RowBuilder
{
    private readonly List<TableCell> _cells = [];
    private long _width;
    private bool _isTooWide;
    private int? _tooLongColumn;

    public void Add(TableCell cell, int times = 1)
    {
        var start = _width;
        _width += times;
        if (cell.IsEmpty)
        {
            return;
        }

        _isTooWide |= _width > TableLimits.Columns;
        while (_cells.Count < Math.Min(_width, TableLimits.Columns))
        {
            _cells.Add(_cells.Count < start ? default : cell);
        }
    }

    /// <summary>In place of a cell that is longer than <see cref="TableLimits.CellLength"/>.</summary>
    public void AddTooLong()
    {
        _tooLongColumn ??= (int)Math.Min(_width, TableLimits.Columns);
        Add(TableCell.Of("…"));
    }

    /// <summary>Starts the next row and returns this one, or null if it is empty.</summary>
    public TableRow? Finish(int line)
    {
        var row = _cells.Count == 0 ? null : new TableRow(line, _cells.ToArray())
        {
            Width = (int)Math.Min(_width, TableLimits.Columns),
            Refusal = _isTooWide ? TableErrors.TooManyColumns : LengthRefusal(line),
        };
        _cells.Clear();
        (_width, _isTooWide, _tooLongColumn) = (0, false, null);
        return row;
    }

    private Error? LengthRefusal(int line) => _tooLongColumn is { } column ? TableErrors.CellTooLong(line, column) : null;
}
