using Mila.SharedKernel.Files.Tables.Reading.Formats;

namespace Mila.SharedKernel.Files.Tables.Reading;

/// <summary>A table that <see cref="TableReader"/> has checked to its end. Its rows stay in the stream, so keep that open.</summary>
public sealed class Table
{
    private readonly Sheet _sheet;
    private readonly TableRow _header;
    private readonly List<TableColumn> _columns;
    private int _passes;

    private Table(HeaderSearch search, TableRow header, IReadOnlyList<string> sheetNames)
    {
        (_sheet, _header, SheetNames) = (search.Sheet, header, sheetNames);
        _columns = [.. header.Cells.Select((cell, index) => new TableColumn(index, cell.Text))];
        TitleRows = [.. search.TopRows.TakeWhile(row => row.Line < header.Line)];
    }

    /// <summary>None for a text file.</summary>
    public IReadOnlyList<string> SheetNames { get; }

    public string? SheetName => _sheet.Name;

    /// <summary>Null for a spreadsheet.</summary>
    public char? Separator => _sheet.Separator;

    /// <summary>What stands above the header, and is not among the <see cref="Rows"/>.</summary>
    public IReadOnlyList<TableRow> TitleRows { get; }

    public int HeaderLine => _header.Line;

    public IReadOnlyList<TableColumn> Columns => _columns;

    public int RowCount { get; private set; }

    /// <summary>The filled rows below the header. Each enumeration reads the stream anew and ends the one before it.</summary>
    public IEnumerable<TableRow> Rows
    {
        get
        {
            var pass = ++_passes;
            foreach (var row in _sheet.Rows.Where(row => row.Line > HeaderLine && !RepeatsHeader(row)))
            {
                yield return WithSurplusFault(row);
                if (pass != _passes)
                {
                    throw new InvalidOperationException("The rows of a table can be enumerated only once at a time.");
                }
            }
        }
    }

    internal static Result<Table> Check(HeaderSearch search, TableRow header, IReadOnlyList<string> sheetNames, CancellationToken token)
    {
        var table = new Table(search, header, sheetNames);
        if (table.TitleRows.Append(header).FirstOrDefault(row => row.Refusal is not null)?.Refusal is { } above)
        {
            return above;
        }

        foreach (var row in table.Rows)
        {
            token.ThrowIfCancellationRequested();
            if ((++table.RowCount > TableLimits.Rows ? TableErrors.TooManyRows : row.Refusal) is { } refusal)
            {
                return refusal;
            }

            if (row.Fault is null)
            {
                table.Observe(row);
            }
        }

        return table;
    }

    private void Observe(TableRow row)
    {
        while (_columns.Count < row.Cells.Count)
        {
            _columns.Add(new TableColumn(_columns.Count, header: null));
        }

        _columns.ForEach(column => column.Observe(row));
    }

    // Lists made for printing repeat their header on every page.
    private bool RepeatsHeader(TableRow row) =>
        row[0].Text == _header[0].Text && row.Refusal is null && row.FilledCells > 1
        && row.Cells.Select(cell => cell.Text).SequenceEqual(_header.Cells.Select(cell => cell.Text));

    // In a spreadsheet such a value has a column without a name. In a text file, an unquoted separator has shifted the row.
    private TableRow WithSurplusFault(TableRow row) =>
        Separator is not null && row.Cells.Skip(_header.Width).FirstOrDefault(cell => !cell.IsEmpty) is { IsEmpty: false } surplus
            ? row with { Fault = row.Fault ?? TableErrors.SurplusValue(row.Line, surplus) }
            : row;
}
