using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace Mila.SharedKernel.Files.Tables.Reading.Formats;

/// <summary>The cells of an xlsx file whose font is struck through, which ExcelDataReader does not tell.</summary>
internal static class XlsxStrikes
{
    private const string Folder = "xl/";

    /// <returns>By the sheet's name: lines from 1, columns from 0.</returns>
    public static Dictionary<string, HashSet<(int, int)>> Read(ZipArchive archive)
    {
        Dictionary<string, HashSet<(int, int)>> strikes = [];
        var styles = StruckStyles(archive);
        foreach (var (name, path) in styles.Count > 0 ? SheetPaths(archive) : [])
        {
            strikes[name] = CellsWith(styles, Elements(archive, path));
        }

        return strikes;
    }

    private static HashSet<string> StruckStyles(ZipArchive archive)
    {
        HashSet<string> fonts = [];
        HashSet<string> styles = [];
        var (section, index) = ("", -1);
        foreach (var element in Elements(archive, $"{Folder}styles.xml"))
        {
            if (element.Depth == 1)
            {
                (section, index) = (element.LocalName, -1);
            }

            index += element.Depth == 2 ? 1 : 0;
            if (section == "fonts" && element.LocalName == "strike" && element.GetAttribute("val") is null or "1" or "true")
            {
                fonts.Add(index.ToString(CultureInfo.InvariantCulture));
            }

            if (section == "cellXfs" && element.LocalName == "xf" && fonts.Contains(element.GetAttribute("fontId") ?? ""))
            {
                styles.Add(index.ToString(CultureInfo.InvariantCulture));
            }
        }

        return styles;
    }

    private static List<(string Name, string Path)> SheetPaths(ZipArchive archive)
    {
        var targets = Elements(archive, $"{Folder}_rels/workbook.xml.rels")
            .Select(link => (Id: link.GetAttribute("Id"), Target: link.GetAttribute("Target") ?? ""))
            .ToLookup(link => link.Id, link => link.Target.StartsWith('/') ? link.Target[1..] : Folder + link.Target);
        return
        [
            .. Elements(archive, $"{Folder}workbook.xml").Where(element => element.LocalName == "sheet")
                .Select(sheet => (Name: sheet.GetAttribute("name") ?? "", Id: LinkOf(sheet)))
                .SelectMany(sheet => targets[sheet.Id], (sheet, path) => (sheet.Name, path)),
        ];
    }

    // Its namespace differs between the two flavours of the format.
    private static string LinkOf(XmlReader sheet)
    {
        while (sheet.MoveToNextAttribute() && sheet.LocalName != "id")
        {
        }

        return sheet.Value;
    }

    // Rows and cells may leave their place unsaid, and then follow the one before.
    private static HashSet<(int, int)> CellsWith(HashSet<string> styles, IEnumerable<XmlReader> sheet)
    {
        HashSet<(int, int)> cells = [];
        var (line, column) = (0, -1);
        foreach (var element in sheet)
        {
            if (element.LocalName == "row")
            {
                line = element.GetAttribute("r") is { } number ? XmlConvert.ToInt32(number) : line + 1;
                column = -1;
            }
            else if (element.LocalName == "c")
            {
                column = element.GetAttribute("r") is { } place ? ColumnOf(place) : column + 1;
                if (!element.IsEmptyElement && styles.Contains(element.GetAttribute("s") ?? "0"))
                {
                    cells.Add((line, column));
                }
            }
        }

        return cells;
    }

    private static int ColumnOf(string place) =>
        place.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (number, letter) => (number * 26) + letter - 'A' + 1) - 1;

    private static IEnumerable<XmlReader> Elements(ZipArchive archive, string path)
    {
        if (archive.GetEntry(path) is not { } entry)
        {
            yield break;
        }

        using var xml = XmlReader.Create(entry.Open(), new() { DtdProcessing = DtdProcessing.Ignore, CloseInput = true });
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }
}
