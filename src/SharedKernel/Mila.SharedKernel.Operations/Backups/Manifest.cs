using Mila.SharedKernel.Infrastructure.Secrets;

namespace Mila.SharedKernel.Operations.Backups;

/// <summary>A backup's table of contents.</summary>
/// <param name="Migrations">By schema, in the order in which they were applied.</param>
/// <param name="Sequences">The last value that each has given out.</param>
internal sealed record Manifest(
    int Format,
    string Release,
    DateTimeOffset MadeAt,
    string KeyFingerprint,
    Dictionary<string, List<string>> Migrations,
    List<SavedTable> Tables,
    Dictionary<string, long> Sequences)
{
    public const int PresentFormat = 1;
    public const string EntryName = "manifest.json";
    public const string ChecksumEntryName = "manifest.sha256";

    public static string PresentRelease { get; } = typeof(Manifest).Assembly.GetName().Version!.ToString(3);

    public static string FingerprintOf(SecretKey key) => Convert.ToHexStringLower(key.Derive("backup fingerprint"));
}

/// <summary>One table, in the text format of <c>COPY</c>, which every version of PostgreSQL reads.</summary>
internal sealed record SavedTable(string Name, string[] Columns, long Rows, string Sha256)
{
    public static string EntryNameOf(string table) => $"tables/{table}.tsv";
}
