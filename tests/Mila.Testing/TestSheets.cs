using System.IO.Compression;
using System.Security;

namespace Mila.Testing;

/// <summary>Spreadsheets from text with semicolons. A line after <c>#</c> is hidden, and a cell after <c>~</c> struck out.</summary>
public static class TestSheets
{
    private const string Excel = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Open = "urn:oasis:names:tc:opendocument:xmlns";

    public static byte[] Of(string format, string lines) => format == "xlsx" ? Xlsx(lines) : Ods(lines);

    private static byte[] Xlsx(string lines)
    {
        var rows = Rows(lines).Select((row, index) => $"<row r='{index + 1}' hidden='{(row.IsHidden ? 1 : 0)}'>" + string.Concat(
            row.Cells.Select(cell => $"<c t='inlineStr' s='{(cell.IsStruck ? 1 : 0)}'><is><t>{cell.Text}</t></is></c>")) + "</row>");
        return Zip(
            ("xl/workbook.xml",
                $"<workbook xmlns='{Excel}' xmlns:r='{Links}'><sheets><sheet name='Liste' sheetId='1' r:id='a'/></sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels", $"""
                <Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>
                  <Relationship Id='a' Type='{Links}/worksheet' Target='worksheets/sheet1.xml'/>
                  <Relationship Id='b' Type='{Links}/styles' Target='styles.xml'/>
                </Relationships>
                """),
            ("xl/styles.xml", $"""
                <styleSheet xmlns='{Excel}'>
                  <fonts><font><strike val='0'/></font><font><strike/></font></fonts>
                  <cellXfs><xf numFmtId='0' fontId='0'/><xf numFmtId='0' fontId='1'/></cellXfs>
                </styleSheet>
                """),
            ("xl/worksheets/sheet1.xml", $"<worksheet xmlns='{Excel}'><sheetData>{string.Concat(rows)}</sheetData></worksheet>"));
    }

    private static byte[] Ods(string lines)
    {
        var rows = Rows(lines).Select(row => $"<t:table-row t:visibility='{(row.IsHidden ? "collapse" : "visible")}'>" + string.Concat(
            row.Cells.Select(cell => $"<t:table-cell t:style-name='ce{(cell.IsStruck ? 2 : 1)}'><x:p>{cell.Text}</x:p></t:table-cell>"))
            + "</t:table-row>");
        return Zip(("META-INF/manifest.xml", "<manifest/>"), ("content.xml", $"""
            <o:document-content xmlns:o='{Open}:office:1.0' xmlns:t='{Open}:table:1.0' xmlns:x='{Open}:text:1.0' xmlns:s='{Open}:style:1.0'>
              <o:automatic-styles>
                <s:style s:name='ce1'><s:text-properties s:text-line-through-style='none'/></s:style>
                <s:style s:name='ce2'><s:text-properties s:text-line-through-style='solid'/></s:style>
              </o:automatic-styles>
              <o:body><o:spreadsheet><t:table t:name='Liste'>{string.Concat(rows)}</t:table></o:spreadsheet></o:body>
            </o:document-content>
            """));
    }

    private static IEnumerable<(bool IsHidden, IEnumerable<(bool IsStruck, string Text)> Cells)> Rows(string lines) =>
        from line in lines.Split('\n')
        let cells = line.TrimStart('#').Split(';').Select(cell => (cell.StartsWith('~'), SecurityElement.Escape(cell.TrimStart('~'))))
        select (line.StartsWith('#'), cells);

    private static byte[] Zip(params (string Name, string Content)[] entries)
    {
        using var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in entries)
            {
                using var entry = new StreamWriter(archive.CreateEntry(name).Open());
                entry.Write(content);
            }
        }

        return file.ToArray();
    }
}
