using System.Text;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Mila.SharedKernel.Files.Tables.Reading.Formats;

/// <summary>The cells of an xls file ([MS-XLS]) whose font is struck through, which ExcelDataReader does not tell.</summary>
internal sealed class XlsStrikes(ReadingBudget budget)
{
    private const int RecordHeaderLength = 4;
    private const int StrikeFlag = 8;

    // No font has the number 4.
    private const int SkippedFont = 4;

    private readonly List<bool> _isFontStruck = [];
    private readonly List<bool> _isStyleStruck = [];
    private readonly Dictionary<int, string> _sheetsByOffset = [];
    private readonly Dictionary<string, HashSet<(int, int)>> _strikes = [];
    private HashSet<(int, int)> _cells = [];

    // A chart nests in its sheet, and has cells of its own.
    private int _depth;

    private enum Kind
    {
        Formula = 0x6,
        End = 0xa,
        Password = 0x2f,
        Font = 0x31,
        Sheet = 0x85,
        ShortNumbers = 0xbd,
        Style = 0xe0,
        SharedText = 0xfd,
        Number = 0x203,
        Text = 0x204,
        TruthValue = 0x205,
        ShortNumber = 0x27e,
        Begin = 0x809,
    }

    /// <returns>By the sheet's name: lines from 1, columns from 0.</returns>
    /// <exception cref="InvalidDataException">Sheets overlap.</exception>
    public static Dictionary<string, HashSet<(int, int)>> Read(ReadOnlySpan<byte> book, ReadingBudget budget)
    {
        var reader = new XlsStrikes(budget);
        for (var offset = 0; offset + RecordHeaderLength <= book.Length;)
        {
            var (kind, length) = ((Kind)NumberAt(book, offset), NumberAt(book, offset + 2));
            var rest = book[(offset + RecordHeaderLength)..];
            if (kind == Kind.Password || length > rest.Length)
            {
                break;
            }

            reader.Take(kind, rest[..length], offset);
            offset += RecordHeaderLength + length;
        }

        return reader._strikes;
    }

    private static int NumberAt(ReadOnlySpan<byte> record, int offset) => ReadUInt16LittleEndian(record[offset..]);

    private static string NameOf(ReadOnlySpan<byte> sheet)
    {
        var (encoding, length) = sheet[7] == 0 ? (Encoding.Latin1, sheet[6]) : (Encoding.Unicode, sheet[6] * 2);
        return encoding.GetString(sheet[8..Math.Min(8 + length, sheet.Length)]);
    }

    private void Take(Kind kind, ReadOnlySpan<byte> record, int offset)
    {
        switch (kind)
        {
            case Kind.Begin:
                if (_sheetsByOffset.TryGetValue(offset, out var name))
                {
                    _strikes[name] = _cells = _depth <= 0 ? [] : throw new InvalidDataException("A sheet begins inside another.");
                }

                _depth++;
                break;
            case Kind.End:
                _depth--;
                break;
            case Kind.Font when record.Length >= 4:
                _isFontStruck.Add((NumberAt(record, 2) & StrikeFlag) != 0);
                break;
            case Kind.Style when record.Length >= 2:
                var font = NumberAt(record, 0);
                _isStyleStruck.Add(_isFontStruck.ElementAtOrDefault(font < SkippedFont ? font : font - 1));
                break;
            case Kind.Sheet when record.Length >= 8 && _sheetsByOffset.Count < TableLimits.Sheets:
                TakeSheet(ReadInt32LittleEndian(record), NameOf(record));
                break;
            case Kind.Formula or Kind.SharedText or Kind.Number or Kind.Text or Kind.TruthValue or Kind.ShortNumber or Kind.ShortNumbers:
                TakeCells(record, kind == Kind.ShortNumbers ? (record.Length - 6) / 6 : 1);
                break;
        }
    }

    // ExcelDataReader would go through the same cells once for each sheet that leads to them.
    private void TakeSheet(int offset, string name)
    {
        if (!_sheetsByOffset.TryAdd(offset, name))
        {
            throw new InvalidDataException("Two sheets begin at one place.");
        }
    }

    // After the row and the first column, each cell takes six bytes and begins with its style.
    private void TakeCells(ReadOnlySpan<byte> record, int count)
    {
        for (var cell = 0; cell < count && _depth == 1 && record.Length >= 6; cell++)
        {
            if (_isStyleStruck.ElementAtOrDefault(NumberAt(record, 4 + (cell * 6))))
            {
                budget.AddDefinitions(1);
                _cells.Add((NumberAt(record, 0) + 1, NumberAt(record, 2) + cell));
            }
        }
    }
}
