using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace Mila.SharedKernel.Files.Tables.Reading.Formats;

/// <summary>The cells of an xlsx file whose font is struck through, which ExcelDataReader does not tell.</summary>
internal static class XlsxStrikes
{
    /// <returns>By the sheet's name: lines from 1, columns from 0.</returns>
    public static Dictionary<string, HashSet<(int, int)>> Read(ZipArchive archive, List<(string Name, string Path)> sheets)
    {
        Dictionary<string, HashSet<(int, int)>> strikes = [];
        var styles = StruckStyles(archive);
        foreach (var (name, path) in styles.Count > 0 ? sheets.DistinctBy(sheet => sheet.Path) : [])
        {
            strikes[name] = CellsWith(styles, XlsxParts.Elements(archive, path));
        }

        return strikes;
    }

    private static HashSet<string> StruckStyles(ZipArchive archive)
    {
        HashSet<string> fonts = [];
        HashSet<string> styles = [];
        var (section, index) = ("", -1);
        foreach (var element in XlsxParts.Elements(archive, $"{XlsxParts.Folder}styles.xml"))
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
                column = element.GetAttribute("r") is { } place ? XlsxParts.ColumnOf(place) : column + 1;
                if (!element.IsEmptyElement && styles.Contains(element.GetAttribute("s") ?? "0"))
                {
                    cells.Add((line, column));
                }
            }
        }

        return cells;
    }
}
