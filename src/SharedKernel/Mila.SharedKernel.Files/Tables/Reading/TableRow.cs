namespace Mila.SharedKernel.Files.Tables.Reading;

/// <param name="Line">Where the row starts, as an editor or the spreadsheet counts.</param>
/// <param name="Cells">Up to the last filled one.</param>
public sealed record TableRow(int Line, IReadOnlyList<TableCell> Cells)
{
    /// <summary>Set if the cells may stand in the wrong columns. Report it instead of using the row.</summary>
    public Error? Fault { get; init; }

    /// <summary>By hand or by a filter.</summary>
    public bool IsHidden { get; init; }

    /// <summary>Set if the whole file must be refused. Rows carry it because a wrong guess at the separator causes it too.</summary>
    internal Error? Refusal { get; init; }

    /// <summary>The number of cells, with the empty ones at the end.</summary>
    internal int Width { get; init; }

    public int FilledCells => Cells.Count(cell => !cell.IsEmpty);

    /// <summary>Empty past the end of a short row.</summary>
    public TableCell this[int column] => column < Cells.Count ? Cells[column] : default;

    public TableCell this[TableColumn column] => this[column.Index];
}
