using System.IO.Compression;
using System.Text.Json;

namespace Mila.Modules.Tests.Releases;

/// <param name="Rows">In the text format of <c>COPY</c>.</param>
internal sealed record StoredTable(string Name, string[] Columns, string[] Rows)
{
    public string Schema => Name.Split('.')[0];

    public string CopyTarget(IEnumerable<string> columns) => $"{Name} ({string.Join(", ", columns.Select(column => $"\"{column}\""))})";
}

/// <summary>A backup's content, read without the code that restores it, which is under test.</summary>
internal sealed record StoredBackup(List<StoredTable> Tables, Dictionary<string, long> Sequences)
{
    public static StoredBackup Read(string path)
    {
        using var zip = ZipFile.OpenRead(path);
        var manifest = JsonSerializer.Deserialize<Manifest>(TextOf(zip, "manifest.json"), JsonSerializerOptions.Web)!;
        var tables = manifest.Tables.ConvertAll(table =>
            new StoredTable(table.Name, table.Columns, RowsIn(TextOf(zip, $"tables/{table.Name}.tsv"))));
        return new(tables, manifest.Sequences);
    }

    /// <summary>Each row ends with a line feed, and may be empty.</summary>
    public static string[] RowsIn(string text) => text.Split('\n')[..^1];

    private static string TextOf(ZipArchive zip, string entry)
    {
        using var reader = new StreamReader(zip.GetEntry(entry)!.Open());
        return reader.ReadToEnd();
    }

    private sealed record Manifest(List<ListedTable> Tables, Dictionary<string, long> Sequences);

    private sealed record ListedTable(string Name, string[] Columns);
}
