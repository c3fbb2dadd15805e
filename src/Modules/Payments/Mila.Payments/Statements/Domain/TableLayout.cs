namespace Mila.Payments.Statements.Domain;

/// <summary>What a person has said about the columns of their bank's table. The next table with the same headers is read so.</summary>
/// <param name="Key">Stands for the table's headers.</param>
/// <param name="Headers">The header for each of <paramref name="Fields"/>.</param>
internal sealed record TableLayout(string Key, string[] Fields, string[] Headers)
{
    /// <summary>In place of a header: the table has no such column.</summary>
    public const string NoColumn = "-";

    public static IReadOnlyList<string> Mappable { get; } =
        ["date", "amount", "credit", "debit", "direction", "name", "iban", "purpose", "kind", "mandate"];

    public static TableLayout Of(string key, IReadOnlyDictionary<string, string> mapping) =>
        new(key, [.. mapping.Keys], [.. mapping.Keys.Select(field => mapping[field])]);

    /// <param name="pairs">Each as <c>COLUMN=FIELD</c>.</param>
    /// <returns>The header for each field.</returns>
    public static Result<IReadOnlyDictionary<string, string>> ParseMapping(IEnumerable<string> pairs)
    {
        Dictionary<string, string> mapping = [];
        foreach (var pair in pairs)
        {
            var at = pair.LastIndexOf('=');
            if (at <= 0 || !Mappable.Contains(pair[(at + 1)..]))
            {
                return FieldErrors.NotOneOf("map", pair, Mappable);
            }

            mapping.TryAdd(pair[(at + 1)..], pair[..at]);
        }

        return mapping;
    }

    public Dictionary<string, string> ToMapping() => Fields.Zip(Headers).ToDictionary();
}

/// <summary>How a table was read, or would be, for the page on which a person says otherwise.</summary>
/// <param name="Mapping">What a person has said, now or earlier: the header for a field.</param>
/// <param name="Found">The header that Mila takes for a field by itself.</param>
/// <param name="Question">Why it cannot be read until a person has named columns.</param>
internal sealed record TableReading(
    string Key,
    IReadOnlyList<SampledColumn> Columns,
    IReadOnlyDictionary<string, string> Mapping,
    IReadOnlyDictionary<string, string> Found,
    Error? Question)
{
    /// <summary>Other columns give an entry other words, so each way of reading a table is a format of its own.</summary>
    public string Format => string.Join('\n', Mapping
        .Where(column => Found.GetValueOrDefault(column.Key, TableLayout.NoColumn) != column.Value)
        .Select(column => $"{column.Key}={column.Value}")
        .Order(StringComparer.Ordinal)
        .Prepend(Key));

    /// <summary>The two formats read one table in different ways.</summary>
    public static bool AreOfOneTable(string? format, string? other) =>
        format != other && TableOf(format).SequenceEqual(TableOf(other));

    private static ReadOnlySpan<char> TableOf(ReadOnlySpan<char> format) =>
        format.IndexOf('\n') is >= 0 and var end ? format[..end] : format;
}

internal sealed record SampledColumn(string Label, IReadOnlyList<string> Samples)
{
    public string Describe() => Samples.Count == 0 ? Label : $"{Label}: {Samples[0]}";
}
