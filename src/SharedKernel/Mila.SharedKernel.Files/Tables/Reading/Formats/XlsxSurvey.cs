using System.IO.Compression;
using System.Xml;

namespace Mila.SharedKernel.Files.Tables.Reading.Formats;

/// <summary>
/// Goes through an xlsx file before ExcelDataReader does, which has no limits: it counts what that would keep in memory, and notes
/// where the values are.
/// </summary>
internal sealed class XlsxSurvey(ReadingBudget budget)
{
    private const int CharactersPerDefinition = 100;

    private readonly Dictionary<string, List<FilledLine>?> _filledByPath = [];
    private long _keptCharacters;
    private int _filledLines;
    private int _sheets;
    private int _textLength;

    /// <returns>By the path of a sheet's part. Null for a sheet that does not give its cells in order.</returns>
    public Dictionary<string, List<FilledLine>?> Read(ZipArchive archive)
    {
        foreach (var part in archive.Entries.Where(part => IsNamed(part, ".xml") || IsNamed(part, ".rels")))
        {
            try
            {
                Read(part);
            }
            catch (XmlException)
            {
                // If it is a part that matters, ExcelDataReader stops at the same place.
            }
        }

        return _filledByPath;
    }

    private static bool IsNamed(ZipArchiveEntry part, string ending) => part.Name.EndsWith(ending, StringComparison.OrdinalIgnoreCase);

    private void Read(ZipArchiveEntry part)
    {
        var (lines, isInCells) = (new XlsxLines(), false);
        HashSet<string> sheetLinks = new(StringComparer.OrdinalIgnoreCase);
        foreach (var node in BoundedXml.Nodes(part.Open(), DtdProcessing.Prohibit))
        {
            if (node is { Depth: 0, NodeType: XmlNodeType.Element, LocalName: not ("worksheet" or "sst" or "workbook" or "styleSheet") }
                && !IsNamed(part, ".rels"))
            {
                return;
            }

            NoteRichText(node);
            if (isInCells && node.Depth > 1)
            {
                lines.Note(node);
            }
            else if (node.NodeType == XmlNodeType.Element)
            {
                isInCells = node is { Depth: 1, LocalName: "sheetData" };
                NoteDefinition(node, sheetLinks);
            }
            else if ((_keptCharacters += node.Value.Length) > TableLimits.Characters)
            {
                throw new RuleViolationException(TableErrors.TooMuchText);
            }
        }

        _filledLines += lines.Filled?.Count ?? 0;
        _filledByPath[part.FullName] = _filledLines > TableLimits.Cells
            ? throw new RuleViolationException(TableErrors.TooManyRows)
            : lines.Filled;
    }

    // A text is joined anew for each of its differently formatted pieces, so a piece counts by how much stands before it.
    private void NoteRichText(XmlReader node)
    {
        if (node is { NodeType: XmlNodeType.Element, LocalName: "si" or "c" } or { Depth: <= 1 })
        {
            _textLength = 0;
        }
        else if (node is { NodeType: XmlNodeType.Element, LocalName: "t" })
        {
            budget.AddDefinitions(_textLength / CharactersPerDefinition);
        }
        else
        {
            _textLength += node.Value.Length;
        }
    }

    private void NoteDefinition(XmlReader element, HashSet<string> sheetLinks)
    {
        switch (element.LocalName)
        {
            case "si" or "xf" or "font" or "col" or "mergeCell":
                budget.AddDefinitions(1);
                break;
            case "numFmt":
                budget.AddDefinitions(1 + (element.GetAttribute("formatCode")?.Length ?? 0));
                break;
            case "sheet" when ++_sheets > TableLimits.Sheets:
                throw new RuleViolationException(TableErrors.TooManySheets);
            case "sheet":
                budget.AddDefinitions(element.GetAttribute("name")?.Length ?? 0);
                NoteSheetLink(XlsxParts.LinkOf(element), sheetLinks);
                break;
            case "Relationship":
                NoteRelationship(element, sheetLinks);
                break;
        }
    }

    private void NoteRelationship(XmlReader link, HashSet<string> sheetLinks)
    {
        var (kind, target) = (link.GetAttribute("Type")?.Split('/')[^1], link.GetAttribute("Target") ?? "");

        // Only parts that are named as XML are surveyed, and the binary ones of xlsb cannot be.
        if (kind is "officeDocument" or "worksheet" or "styles" or "sharedStrings"
            && !target.EndsWith(".xml", StringComparison.OrdinalIgnoreCase))
        {
            throw new RuleViolationException(TableErrors.NotATable);
        }

        if (kind == "worksheet")
        {
            budget.AddDefinitions(link.GetAttribute("Id")?.Length ?? 0);
            NoteSheetLink(target, sheetLinks);
        }
    }

    // A part would be read once for each sheet that leads to it. Sheets of macros have no link.
    private void NoteSheetLink(string link, HashSet<string> sheetLinks)
    {
        budget.AddDefinitions(link.Length);
        if (link.Length > 0 && !sheetLinks.Add(link))
        {
            throw new InvalidDataException("Two sheets share one part.");
        }
    }
}
