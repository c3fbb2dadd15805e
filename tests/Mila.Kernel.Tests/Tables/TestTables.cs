using System.IO.Compression;
using System.Text;
using Mila.SharedKernel;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Kernel.Tests.Tables;

internal static class TestTables
{
    private static readonly HashSet<string> KnownHeaders =
        ["vorname", "nachname", "name", "email", "strasse", "plz", "land", "eintritt", "firstname", "lastname", "first", "last"];

    public static Result<Table> Open(byte[] file, string? sheet = null) =>
        TableReader.Open(new MemoryStream(file), KnownHeaders.Contains, sheet);

    public static Result<Table> Open(string text) => Open(Encoding.UTF8.GetBytes(text));

    /// <summary>The files in Samples were saved by LibreOffice, struck.xls by xlwt; the locked ones have the password "geheim".</summary>
    public static byte[] Sample(string name) => File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Tables", "Samples", name));

    public static byte[] Reference(string path)
    {
        var folder = Environment.GetEnvironmentVariable("MILA_REFERENCE_DATA");
        Assert.SkipWhen(string.IsNullOrEmpty(folder), "MILA_REFERENCE_DATA is not set.");
        return File.ReadAllBytes(Path.Combine(folder!, path));
    }

    /// <summary>Each row as <c>line: cell|cell</c>.</summary>
    public static string[] Lines(this Table table) =>
        [.. table.Rows.Select(row => $"{row.Line}: {string.Join('|', table.Columns.Select(column => row[column].Text))}")];

    public static string[] Headers(this Table table) => [.. table.Columns.Select(column => column.Header)];

    public static Error Refusal<T>(this Result<T> result) => Assert.Single(result.Errors);

    public static byte[] Ods(string rows, string prolog = "") => Zip(("META-INF/manifest.xml", "<manifest/>"), ("content.xml", $"""
        {prolog}<o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
          xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0">
          <o:body><o:spreadsheet><t:table t:name="Liste">
            <t:table-header-rows><t:table-row><t:table-cell><x:p>Name</x:p></t:table-cell></t:table-row></t:table-header-rows>
            {rows}
          </t:table></o:spreadsheet></o:body>
        </o:document-content>
        """));

    public static byte[] Zip(params (string Name, string Content)[] entries)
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
