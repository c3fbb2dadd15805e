using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace Mila.SharedKernel.Files.Tables.Reading.Formats;

/// <summary>OpenDocument spreadsheets, streamed from their <c>content.xml</c>.</summary>
internal sealed class OdsFile(ZipArchiveEntry content, ReadingBudget budget)
{
    public const string Manifest = "META-INF/manifest.xml";

    private const string Content = "content.xml";
    private const string TableNamespace = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private const string StyleNamespace = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";

    // What a cell's tags would take if it were written out.
    private const int BytesOfCell = 40;

    private readonly HashSet<string?> _strikingStyles = [];
    private readonly Dictionary<int, int> _countedUpTo = [];

    public static Result<List<Sheet>> Open(ZipArchive archive, ReadingBudget budget)
    {
        if (BoundedXml.Nodes(archive.GetEntry(Manifest)!.Open(), DtdProcessing.Ignore).Any(node => node.LocalName == "encryption-data"))
        {
            return TableErrors.PasswordProtected;
        }

        return archive.GetEntry(Content) is { } entry && new OdsFile(entry, budget).ListSheets() is [_, ..] sheets
            ? sheets
            : TableErrors.NotATable;
    }

    private List<Sheet> ListSheets()
    {
        var cursor = new OdsCursor(content);
        List<Sheet> sheets = [];
        HashSet<string?> hidingStyles = [];
        string? style = null;
        foreach (var xml in BoundedXml.Nodes(content.Open(), DtdProcessing.Ignore))
        {
            if (OdsCursor.IsSheet(xml))
            {
                var isHidden = hidingStyles.Contains(xml.GetAttribute("style-name", TableNamespace));
                var name = xml.GetAttribute("name", TableNamespace) ?? "";
                budget.AddDefinitions(name.Length);
                sheets.Add(sheets.Count < TableLimits.Sheets
                    ? new Sheet(DamagedFiles.Guard(ReadRows(cursor, sheets.Count)), name, isHidden)
                    : throw new RuleViolationException(TableErrors.TooManySheets));
            }
            else if (OdsCell.SpacesOf(xml) is > 0 and var spaces)
            {
                // Counted here, since a cell of nothing but spaces is empty later on.
                budget.AddCharacters(spaces);
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "style" })
            {
                style = xml.GetAttribute("name", StyleNamespace);
                budget.AddDefinitions(style?.Length ?? 0);
            }
            else if (xml.LocalName == "table-properties" && xml.GetAttribute("display", TableNamespace) == "false")
            {
                hidingStyles.Add(style);
            }
            else if (xml.LocalName == "text-properties"
                && xml.GetAttribute("text-line-through-style", StyleNamespace) is not (null or "none"))
            {
                _strikingStyles.Add(style);
            }
        }

        return sheets;
    }

    private IEnumerable<TableRow> ReadRows(OdsCursor cursor, int sheet)
    {
        var xml = cursor.MoveTo(sheet);
        var builder = new RowBuilder();
        var line = 1;
        foreach (var _ in xml.Descendants().Where(node => node is { NodeType: XmlNodeType.Element, LocalName: "table-row" }))
        {
            var times = Repeats(xml, "number-rows-repeated");
            var isHidden = xml.GetAttribute("visibility", TableNamespace) is "collapse" or "filter";
            var repeatedBytes = ReadCells(xml, builder);
            var row = builder.Finish(line);
            for (var repeat = 0; row is not null && repeat < times; repeat++)
            {
                CountRepeats(sheet, line + repeat, repeat == 0 ? repeatedBytes : row.Cells.Sum(BytesOf));
                yield return row with { Line = line + repeat, IsHidden = isHidden };
            }

            line = checked(line + times);
        }
    }

    // Repeating is a way of packing. A line counts once, however often it is read.
    private void CountRepeats(int sheet, int line, long bytes)
    {
        if (line > _countedUpTo.GetValueOrDefault(sheet))
        {
            _countedUpTo[sheet] = line;
            budget.AddUnpacked(bytes);
        }
    }

    /// <returns>What its repeated cells would take if they were written out.</returns>
    private long ReadCells(XmlReader xml, RowBuilder builder)
    {
        var repeatedBytes = 0L;
        var styleOfRow = xml.GetAttribute("default-cell-style-name", TableNamespace);
        foreach (var cell in xml.Descendants().Where(node => node.NodeType == XmlNodeType.Element))
        {
            var times = Repeats(cell, "number-columns-repeated");
            var isCoveredByMerge = cell.LocalName == "covered-table-cell";
            var isStruckOut = _strikingStyles.Contains(cell.GetAttribute("style-name", TableNamespace) ?? styleOfRow);
            var rowsBelow = Repeats(cell, "number-rows-spanned") - 1;
            if (OdsCell.Read(cell) is { } value)
            {
                builder.Add(isCoveredByMerge ? default : value with { IsStruckOut = isStruckOut, MergedRowsBelow = rowsBelow }, times);
                repeatedBytes += Math.Clamp(times - 1, 0, TableLimits.Columns) * BytesOf(value);
            }
            else
            {
                builder.AddTooLong();
            }
        }

        return repeatedBytes;
    }

    private static long BytesOf(TableCell cell) => cell.IsEmpty ? 0 : BytesOfCell + (cell.Text?.Length ?? 0);

    private static int Repeats(XmlReader xml, string attribute) =>
        int.Parse(xml.GetAttribute(attribute, TableNamespace) ?? "1", NumberStyles.None, CultureInfo.InvariantCulture);
}
