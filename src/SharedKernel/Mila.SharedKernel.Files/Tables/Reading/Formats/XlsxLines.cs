using System.Globalization;
using System.Xml;

namespace Mila.SharedKernel.Files.Tables.Reading.Formats;

/// <param name="Width">The number of columns up to the last value.</param>
internal readonly record struct FilledLine(int Line, int Width);

/// <summary>Finds the lines of an xlsx sheet that hold a value, so that a formatted but empty range costs nothing.</summary>
internal sealed class XlsxLines
{
    // Excel's own limits.
    private const int MaxLine = 1_048_576;
    private const int MaxCellsInRow = 16_384;

    private int _line;
    private int _column;
    private int _cellsInRow;
    private long _charactersInRow;
    private bool _isInFormula;

    /// <summary>Null if rows or cells are out of order.</summary>
    public List<FilledLine>? Filled { get; private set; } = [];

    /// <param name="node">Each node inside <c>sheetData</c> in turn.</param>
    public void Note(XmlReader node)
    {
        if (node.NodeType is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.SignificantWhitespace)
        {
            NoteText(node.Value.Length);
        }
        else if (node.NodeType == XmlNodeType.Element)
        {
            _isInFormula = node.LocalName == "f";
            if (node.LocalName == "row")
            {
                NoteRow(node.GetAttribute("r"));
            }
            else if (node.LocalName == "c")
            {
                NoteCell(node.GetAttribute("r"));
            }
        }
    }

    // Rows and cells may leave their place unsaid, and then follow the one before.
    private void NoteRow(string? number)
    {
        var line = number is null ? _line + 1 : int.Parse(number, CultureInfo.InvariantCulture);
        if (line is < 1 or > MaxLine)
        {
            throw new InvalidDataException("A row lies outside the sheet.");
        }

        if (line <= _line)
        {
            Filled = null;
        }

        (_line, _column, _cellsInRow, _charactersInRow) = (line, -1, 0, 0);
    }

    private void NoteCell(string? place)
    {
        var column = place is null ? _column + 1 : XlsxParts.ColumnOf(place);
        if (++_cellsInRow > MaxCellsInRow || column >= MaxCellsInRow)
        {
            throw new RuleViolationException(TableErrors.TooManyColumns);
        }

        if (column <= _column || _line == 0)
        {
            Filled = null;
        }

        _column = column;
    }

    private void NoteText(int length)
    {
        // ExcelDataReader holds a whole row.
        if ((_charactersInRow += length) > TableLimits.PieceBytes)
        {
            throw new RuleViolationException(TableErrors.RowTooLong(_line));
        }

        if (_isInFormula || Filled is null)
        {
            return;
        }

        if (Filled.Count > 0 && Filled[^1].Line == _line)
        {
            Filled.RemoveAt(Filled.Count - 1);
        }

        Filled.Add(new(_line, _column + 1));
    }
}
