using System.IO.Compression;
using System.Xml;

namespace Mila.SharedKernel.Files.Tables.Reading.Formats;

/// <summary>Finds the way around an xlsx file, for what ExcelDataReader does not tell.</summary>
internal static class XlsxParts
{
    public const string Folder = "xl/";

    public static List<(string Name, string Path)> SheetPaths(ZipArchive archive)
    {
        var targets = Elements(archive, $"{Folder}_rels/workbook.xml.rels")
            .Select(link => (Id: link.GetAttribute("Id"), Target: link.GetAttribute("Target") ?? ""))
            .DistinctBy(link => link.Id)
            .ToLookup(link => link.Id, link => link.Target.StartsWith('/') ? link.Target[1..] : Folder + link.Target);
        return
        [
            .. Elements(archive, $"{Folder}workbook.xml").Where(element => element.LocalName == "sheet")
                .Select(sheet => (Name: sheet.GetAttribute("name") ?? "", Id: LinkOf(sheet)))
                .SelectMany(sheet => targets[sheet.Id], (sheet, path) => (sheet.Name, path)),
        ];
    }

    // Its namespace differs between the two flavours of the format.
    public static string LinkOf(XmlReader sheet)
    {
        while (sheet.MoveToNextAttribute())
        {
            if (sheet.LocalName == "id")
            {
                return sheet.Value;
            }
        }

        return "";
    }

    public static int ColumnOf(string place) =>
        place.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (number, letter) => (number * 26) + letter - 'A' + 1) - 1;

    public static IEnumerable<XmlReader> Elements(ZipArchive archive, string path)
    {
        if (archive.GetEntry(path) is not { } entry)
        {
            yield break;
        }

        foreach (var xml in BoundedXml.Nodes(entry.Open(), DtdProcessing.Ignore))
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }
}
