using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;

namespace Mila.SharedKernel.Files.Tables.Reading.Formats;

/// <summary>CSV, TSV and their like.</summary>
internal sealed partial class TextFile(Stream file, Encoding encoding)
{
    // In the order that breaks a tie.
    private const string Separators = ";,\t|";

    public static Result<List<Sheet>> Open(Stream file, Encoding encoding)
    {
        var text = new TextFile(file, encoding);
        var start = text.ReadStart();

        // Some programs export a web page or XML and call it xls.
        if (start.TrimEnd('\0').Contains('\0') || Markup().IsMatch(start))
        {
            return TableErrors.NotATable;
        }

        var hint = SeparatorHint().Match(start);
        return (hint.Success ? hint.Groups["separator"].Value : Separators)
            .Select(separator => new Sheet(text.ReadRows(separator).Where(row => !hint.Success || row.Line > 1), Separator: separator))
            .ToList();
    }

    private StreamReader Rewind()
    {
        file.Position = 0;
        return new StreamReader(file, encoding, detectEncodingFromByteOrderMarks: true, bufferSize: 1 << 16, leaveOpen: true);
    }

    private string ReadStart()
    {
        using var text = Rewind();
        var start = new char[4096];
        return new string(start, 0, text.ReadBlock(start));
    }

    private IEnumerable<TableRow> ReadRows(char separator)
    {
        CsvMalformedRecord? malformed = null;
        using var csv = CsvReader.Create(Rewind(), new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            TrimWhitespace = true,
            TrackLineNumbers = true,
            MaxRecordSize = TableLimits.PieceBytes,
            OnMalformedRecord = record => malformed = record,
        });

        var builder = new RowBuilder();
        int? tooLongLine;
        while (TryRead(csv, out tooLongLine))
        {
            for (var field = 0; field < csv.FieldCount; field++)
            {
                if (csv.GetString(field) is { Length: <= TableLimits.CellLength } text)
                {
                    builder.Add(TableCell.Of(FormulaGuard.Unprotect(text)));
                }
                else
                {
                    builder.AddTooLong();
                }
            }

            if (builder.Finish((int)csv.LineNumber) is { } row)
            {
                yield return malformed is { } quoting ? WithQuotingFault(row, quoting) : row;
            }

            malformed = null;
        }

        if (tooLongLine is { } line)
        {
            yield return new(line, [TableCell.Of("…")]) { Refusal = TableErrors.LineTooLong(line) };
        }
    }

    // Faulty quoting goes to OnMalformedRecord, so only the length of a record throws.
    private static bool TryRead(CsvReader csv, out int? tooLongLine)
    {
        tooLongLine = null;
        try
        {
            return csv.Read();
        }
        catch (CsvFormatException fault)
        {
            tooLongLine = (int)fault.LineNumber;
            return false;
        }
    }

    // A forgotten quote is often closed by the next quoted value, lines later, and has swallowed the rows in between.
    private static TableRow WithQuotingFault(TableRow row, CsvMalformedRecord quoting) => quoting.Reason switch
    {
        _ when quoting.Reason == CsvMalformedReason.UnterminatedQuote || quoting.RawRecord.AsSpan().ContainsAny('\r', '\n') =>
            row with { Refusal = TableErrors.UnclosedQuote(row.Line) },
        CsvMalformedReason.TextAfterClosingQuote => row with { Fault = TableErrors.TextAfterQuote(row.Line) },
        _ => row,
    };

    [GeneratedRegex("""^"?sep=(?<separator>[\t!#-~])"?[;,]*[\r\n]""", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorHint();

    [GeneratedRegex(@"^\s*(<(\?xml|!doctype|html|table)|\{\\rtf)", RegexOptions.IgnoreCase)]
    private static partial Regex Markup();
}
