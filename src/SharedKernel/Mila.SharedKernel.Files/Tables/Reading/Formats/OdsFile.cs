using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace Mila.SharedKernel.Files.Tables.Reading.Formats;

/// <summary>OpenDocument spreadsheets, streamed from their <c>content.xml</c>.</summary>
internal static class OdsFile
{
    public const string Manifest = "META-INF/manifest.xml";

    private const string Content = "content.xml";
    private const string TableNamespace = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private const string StyleNamespace = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";

    // document-content, body, spreadsheet, table. Deeper tables are caches of links.
    private const int SheetDepth = 3;

    public static Result<List<Sheet>> Open(Stream file, ZipArchive archive)
    {
        using var manifest = ReadXml(archive, Manifest);
        if (manifest.ReadToFollowing("encryption-data", "urn:oasis:names:tc:opendocument:xmlns:manifest:1.0"))
        {
            return TableErrors.PasswordProtected;
        }

        return archive.GetEntry(Content) is not null && ListSheets(file, archive) is [_, ..] sheets ? sheets : TableErrors.NotATable;
    }

    private static List<Sheet> ListSheets(Stream file, ZipArchive archive)
    {
        using var xml = ReadXml(archive, Content);
        List<Sheet> sheets = [];
        HashSet<string?> hidingStyles = [];
        HashSet<string?> strikingStyles = [];
        string? style = null;
        while (xml.Read())
        {
            if (IsSheet(xml))
            {
                var isHidden = hidingStyles.Contains(xml.GetAttribute("style-name", TableNamespace));
                var name = xml.GetAttribute("name", TableNamespace) ?? "";
                sheets.Add(new Sheet(DamagedFiles.Guard(ReadRows(file, sheets.Count, strikingStyles)), name, isHidden));
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "style" })
            {
                style = xml.GetAttribute("name", StyleNamespace);
            }
            else if (xml.LocalName == "table-properties" && xml.GetAttribute("display", TableNamespace) == "false")
            {
                hidingStyles.Add(style);
            }
            else if (xml.LocalName == "text-properties"
                && xml.GetAttribute("text-line-through-style", StyleNamespace) is not (null or "none"))
            {
                strikingStyles.Add(style);
            }
        }

        return sheets;
    }

    private static IEnumerable<TableRow> ReadRows(Stream file, int sheet, HashSet<string?> strikingStyles)
    {
        using var archive = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        using var xml = ReadXml(archive, Content);
        for (var seen = 0; seen <= sheet && xml.Read();)
        {
            seen += IsSheet(xml) ? 1 : 0;
        }

        var builder = new RowBuilder();
        var line = 1;
        foreach (var _ in xml.Descendants().Where(node => node is { NodeType: XmlNodeType.Element, LocalName: "table-row" }))
        {
            var times = Repeats(xml, "number-rows-repeated");
            var isHidden = xml.GetAttribute("visibility", TableNamespace) is "collapse" or "filter";
            ReadCells(xml, builder, strikingStyles);
            var row = builder.Finish(line);
            for (var repeat = 0; row is not null && repeat < times; repeat++)
            {
                yield return row with { Line = line + repeat, IsHidden = isHidden };
            }

            line = checked(line + times);
        }
    }

    private static void ReadCells(XmlReader xml, RowBuilder builder, HashSet<string?> strikingStyles)
    {
        var styleOfRow = xml.GetAttribute("default-cell-style-name", TableNamespace);
        foreach (var cell in xml.Descendants().Where(node => node.NodeType == XmlNodeType.Element))
        {
            var times = Repeats(cell, "number-columns-repeated");
            var isCoveredByMerge = cell.LocalName == "covered-table-cell";
            var isStruckOut = strikingStyles.Contains(cell.GetAttribute("style-name", TableNamespace) ?? styleOfRow);
            var rowsBelow = Repeats(cell, "number-rows-spanned") - 1;
            var value = OdsCell.Read(cell) with { IsStruckOut = isStruckOut, MergedRowsBelow = rowsBelow };
            builder.Add(isCoveredByMerge ? default : value, times);
        }
    }

    private static bool IsSheet(XmlReader xml) => xml is { NodeType: XmlNodeType.Element, LocalName: "table", Depth: SheetDepth };

    private static int Repeats(XmlReader xml, string attribute) =>
        int.Parse(xml.GetAttribute(attribute, TableNamespace) ?? "1", NumberStyles.None, CultureInfo.InvariantCulture);

    private static XmlReader ReadXml(ZipArchive archive, string entry) =>
        XmlReader.Create(archive.GetEntry(entry)!.Open(), new() { DtdProcessing = DtdProcessing.Ignore, CloseInput = true });
}
