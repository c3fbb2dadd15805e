using System.IO.Compression;
using System.Xml;

namespace Mila.SharedKernel.Files.Tables.Reading.Formats;

/// <summary>Goes from sheet to sheet of an ods file, and starts over only to go back. So a look at each sheet is one pass.</summary>
internal sealed class OdsCursor(ZipArchiveEntry content)
{
    // document-content, body, spreadsheet, table. Deeper tables are caches of links.
    private const int SheetDepth = 3;

    private XmlReader? _xml;
    private int _sheet;

    public static bool IsSheet(XmlReader xml) => xml is { NodeType: XmlNodeType.Element, LocalName: "table", Depth: SheetDepth };

    /// <returns>The reader on the sheet's element. It is good until the next move.</returns>
    public XmlReader MoveTo(int sheet)
    {
        if (_xml is null || _sheet >= sheet)
        {
            _xml?.Dispose();
            _xml = XmlReader.Create(content.Open(), new() { DtdProcessing = DtdProcessing.Ignore, CloseInput = true });
            _sheet = -1;
        }

        while (_sheet < sheet && _xml.Read())
        {
            _sheet += IsSheet(_xml) ? 1 : 0;
        }

        return _xml;
    }
}
