using SpreadCheetah;

namespace Mila.SharedKernel.Files.Tables.Reading;

/// <summary>A column, and what a look at all of its cells has shown. Headers may be empty or repeated.</summary>
public sealed class TableColumn
{
    private const int SampleCount = 3;
    private const int MaxQuotedLength = 200;

    private readonly List<string> _samples = [];

    internal TableColumn(int index, string? header)
    {
        Index = index;
        Header = TypedText.Line(TableCell.Of(header).Unwrapped.Text) ?? "";
        Key = HeaderName.Normalize(Header);
    }

    public int Index { get; }

    public string Header { get; }

    /// <summary>The header after <see cref="HeaderName.Normalize"/>.</summary>
    public string Key { get; }

    /// <summary>The header, or the spreadsheet's letter for a column without one.</summary>
    public string Label => Header.Length > 0 ? Header : SpreadsheetUtility.GetColumnName(Index + 1);

    /// <summary>The first few different values; none if the column is empty.</summary>
    public IReadOnlyList<string> Samples => _samples;

    public DateOrder DateOrder { get; private set; }

    /// <summary>Names the first garbled text.</summary>
    public Phrase? GarbledWarning { get; private set; }

    /// <summary>Names the first number that a spreadsheet has ruined.</summary>
    public Phrase? RuinedNumberWarning { get; private set; }

    // It may stand in a message about every row.
    private string QuotedLabel => field ??= Label.Length > MaxQuotedLength ? TableCell.Of(Label).Excerpt : Label;

    /// <summary>Puts the line and the column before a message about one cell.</summary>
    public Phrase At(TableRow row, Phrase message) => Phrase.Of("Line {0}, column “{1}”: {2}", row.Line, QuotedLabel, message);

    internal void Observe(TableRow row)
    {
        var cell = row[this].Unwrapped;
        if (cell.Text is null)
        {
            return;
        }

        if (_samples.Count < SampleCount && !_samples.Contains(cell.Excerpt))
        {
            _samples.Add(cell.Excerpt);
        }

        DateOrder = DateOrders.Combine(DateOrder, DateReader.OrderOf(cell.Text));
        if (GarbledWarning is null && cell.IsGarbled)
        {
            GarbledWarning = At(row, Phrase.Of(
                "“{0}” looks garbled. Correct it, or export the list again as xlsx or as CSV in UTF-8.", cell.Excerpt));
        }

        if (RuinedNumberWarning is null && cell.IsRuinedNumber)
        {
            RuinedNumberWarning = At(row, CellValues.RuinedNumber(cell).Message);
        }
    }
}
