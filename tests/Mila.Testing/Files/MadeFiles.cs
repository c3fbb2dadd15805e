using System.IO.Compression;
using System.Text;

namespace Mila.Testing.Files;

/// <summary>The frames of each format, around whatever a test puts inside.</summary>
internal static class MadeFiles
{
    private const string Excel = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Open = "urn:oasis:names:tc:opendocument:xmlns";

    public static string Times(this string text, int count) => new StringBuilder().Insert(0, text, count).ToString();

    public static string Each(int count, Func<int, string> text) => string.Concat(Enumerable.Range(1, count).Select(text));

    public static byte[] Bytes(this string text) => Encoding.UTF8.GetBytes(text);

    public static byte[] Mt940(string entries) => $":20:X\n:25:1/2\n:60F:C250630EUR0,\n{entries}:62F:C250701EUR0,\n-".Bytes();

    public static string OdsRow(params string[] cells) =>
        $"<t:table-row>{string.Concat(cells.Select(cell => $"<t:table-cell><x:p>{cell}</x:p></t:table-cell>"))}</t:table-row>";

    /// <param name="sheets">The rows of each.</param>
    public static byte[] Ods(params string[] sheets) => Zip(
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet".Bytes()),
        ("META-INF/manifest.xml", "<manifest/>".Bytes()),
        ("content.xml", $"""
            <o:document-content xmlns:o='{Open}:office:1.0' xmlns:t='{Open}:table:1.0' xmlns:x='{Open}:text:1.0'><o:body><o:spreadsheet>
            {Each(sheets.Length, number => $"<t:table t:name='S{number}'>{sheets[number - 1]}</t:table>")}
            </o:spreadsheet></o:body></o:document-content>
            """.Bytes()));

    public static string XlsxRow(params string[] cells) =>
        $"<row>{string.Concat(cells.Select(cell => $"<c t='inlineStr'><is><t>{cell}</t></is></c>"))}</row>";

    /// <param name="sheets">The rows of each.</param>
    /// <param name="shared">The <c>si</c> elements.</param>
    /// <param name="after">What follows the rows of each sheet.</param>
    public static byte[] Xlsx(string[] sheets, string shared = "", string after = "") => Zip(
    [
        ("[Content_Types].xml", "<Types/>".Bytes()),
        ("xl/workbook.xml", $"""
            <workbook xmlns='{Excel}' xmlns:r='{Links}'>
              <sheets>{Each(sheets.Length, number => $"<sheet name='S{number}' sheetId='{number}' r:id='r{number}'/>")}</sheets>
            </workbook>
            """.Bytes()),
        ("xl/_rels/workbook.xml.rels", $"""
            <Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>
              {Each(sheets.Length, number => $"<Relationship Id='r{number}' Type='{Links}/worksheet' Target='worksheets/{number}.xml'/>")}
              <Relationship Id='s' Type='{Links}/sharedStrings' Target='sharedStrings.xml'/>
            </Relationships>
            """.Bytes()),
        ("xl/sharedStrings.xml", $"<sst xmlns='{Excel}'>{shared}</sst>".Bytes()),
        .. sheets.Select((rows, index) =>
            ($"xl/worksheets/{index + 1}.xml", $"<worksheet xmlns='{Excel}'><sheetData>{rows}</sheetData>{after}</worksheet>".Bytes())),
    ]);

    public static byte[] ZipOf(int count, byte[] content) => Zip([.. Enumerable.Range(1, count).Select(number => ($"{number}", content))]);

    public static byte[] Zip(params (string Name, byte[] Content)[] entries)
    {
        using var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in entries)
            {
                var entry = archive.CreateEntry(name);

                // Without the clock, the same seed makes the same bytes.
                entry.LastWriteTime = new(2025, 7, 1, 0, 0, 0, TimeSpan.Zero);
                using var packed = entry.Open();
                packed.Write(content);
            }
        }

        return file.ToArray();
    }

    public static (string Name, byte[] Content)[] Unzip(byte[] file)
    {
        using var archive = new ZipArchive(new MemoryStream(file));
        return [.. archive.Entries.Select(entry => (entry.FullName, new BinaryReader(entry.Open()).ReadBytes((int)entry.Length)))];
    }
}
