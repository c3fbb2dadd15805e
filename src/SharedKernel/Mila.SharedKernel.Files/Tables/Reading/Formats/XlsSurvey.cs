using static System.Buffers.Binary.BinaryPrimitives;

namespace Mila.SharedKernel.Files.Tables.Reading.Formats;

/// <summary>
/// Goes through the records of an xls file ([MS-XLS]) before ExcelDataReader does, which has no limits, and counts what that would keep
/// in memory. Kinds with several numbers are those of Excel's earlier versions.
/// </summary>
internal sealed class XlsSurvey(ReadingBudget budget)
{
    private const int RecordHeaderLength = 4;
    private const int ShortestText = 3;
    private const int RangeLength = 8;

    // A cell takes this much more memory than a format.
    private const int CostOfCell = 2;

    private readonly List<int> _starts = [0];
    private long _passedBytes;
    private long _textsLeft;
    private bool _isEncrypted;

    private (int Row, int Column) _lastCell;
    private int _cells;
    private bool _isInOrder;

    public void Read(ReadOnlySpan<byte> book)
    {
        // The first part lists the sheets.
        for (var index = 0; index < _starts.Count; index++)
        {
            (_lastCell, _cells, _isInOrder) = ((-1, 0), 0, !_isEncrypted);
            ReadPart(book, _starts[index]);

            // Rows are read a few at a time only if they come in order.
            budget.AddDefinitions(_isInOrder ? 0 : _cells * CostOfCell);
            if (_passedBytes > 2L * book.Length)
            {
                throw new InvalidDataException("Sheets share their records.");
            }
        }
    }

    private static int NumberAt(ReadOnlySpan<byte> bytes, int offset) => ReadUInt16LittleEndian(bytes[offset..]);

    // A chart nests in its sheet.
    private void ReadPart(ReadOnlySpan<byte> book, int offset)
    {
        var depth = 0;
        while (offset >= 0 && offset <= book.Length - RecordHeaderLength)
        {
            var kind = NumberAt(book, offset);
            var rest = book[(offset + RecordHeaderLength)..];
            var record = rest[..Math.Min(NumberAt(book, offset + 2), rest.Length)];
            depth += kind switch
            {
                0x9 or 0x209 or 0x409 or 0x809 => 1,
                0xa => -1,
                _ => 0,
            };
            if (depth <= 0)
            {
                return;
            }

            Take(kind, record);
            offset += RecordHeaderLength + record.Length;
            _passedBytes += RecordHeaderLength + record.Length;
        }
    }

    private void Take(int kind, ReadOnlySpan<byte> record)
    {
        switch (kind)
        {
            // FilePass. Excel encrypts a protected workbook with a password that every reader knows; kinds and lengths stay legible.
            case 0x2f:
                (_isEncrypted, _isInOrder) = (true, false);
                break;

            // BoundSheet
            case 0x85 when _starts.Count > TableLimits.Sheets:
                throw new RuleViolationException(TableErrors.TooManySheets);
            case 0x85 when record.Length >= 4:
                _starts.Add(ReadInt32LittleEndian(record));
                break;

            // SST, and Continue
            case 0xfc when record.Length >= 8:
                _textsLeft = _isEncrypted ? long.MaxValue : ReadUInt32LittleEndian(record[4..]);
                TakeTexts(record);
                break;
            case 0x3c:
                TakeTexts(record);
                break;

            // Font, XF, ColInfo, Row
            case 0x31 or 0x231 or 0x43 or 0x243 or 0x443 or 0xe0 or 0x7d or 0x8 or 0x208:
                budget.AddDefinitions(1);
                break;

            // Format
            case 0x1e or 0x41e:
                budget.AddDefinitions(1 + record.Length);
                break;

            // MergeCells
            case 0xe5:
                budget.AddDefinitions(record.Length / RangeLength);
                break;

            // MulRk, and the records of one cell
            case 0xbd when record.Length >= 4:
                TakeCells(record, Math.Max(1, (record.Length / 6) - 1));
                break;
            case (>= 0x1 and <= 0x6) or (>= 0x201 and <= 0x206) or 0x406 or 0xbe or 0xd6 or 0xfd or 0x27e when record.Length >= 4:
                TakeCells(record, 1);
                break;
        }
    }

    // As many as the table states, unless they cannot fit.
    private void TakeTexts(ReadOnlySpan<byte> record)
    {
        var count = (int)Math.Min(_textsLeft, (record.Length + ShortestText - 1) / ShortestText);
        _textsLeft -= count;
        budget.AddDefinitions(count);
    }

    // The place of each row is kept.
    private void TakeCells(ReadOnlySpan<byte> record, int count)
    {
        var cell = (Row: NumberAt(record, 0), Column: NumberAt(record, 2));
        _isInOrder &= cell.CompareTo(_lastCell) > 0;
        budget.AddDefinitions(_isInOrder && cell.Row != _lastCell.Row ? CostOfCell : 0);
        _lastCell = (cell.Row, cell.Column + count - 1);
        _cells += count;
    }
}
