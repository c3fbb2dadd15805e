namespace Mila.SharedKernel;

/// <summary>
/// Words for a person, not yet in their language. The English template is also the key of its translation.
/// Arguments may be phrases themselves; dates, numbers and money (<c>{0:C}</c>) follow the reader's language.
/// </summary>
public sealed record Phrase(string Template, IReadOnlyList<object?> Arguments)
{
    public static Phrase Of(string template, params object?[] arguments) => new(template, arguments);

    /// <summary>Picks the template by <paramref name="count"/>, which becomes <c>{0}</c>.</summary>
    public static Phrase Count(long count, string one, string many, params object?[] arguments) =>
        new(count == 1 ? one : many, [new Quantity(count), .. arguments]);

    /// <summary>A user's own text, or a value, shown as it is.</summary>
    public static Phrase Verbatim(object? value) => new("{0}", [value]);

    /// <summary>Several phrases in a row, with <paramref name="separator"/> between them.</summary>
    public static Phrase Join(string separator, IEnumerable<Phrase> phrases)
    {
        object?[] parts = [.. phrases];
        return new(string.Join(separator, parts.Select((_, index) => $"{{{index}}}")), parts);
    }

    public override string ToString() => string.Format(Languages.English, Template, [.. Arguments]);

    private sealed record Quantity(long Value) : IFormattable
    {
        public string ToString(string? format, IFormatProvider? formatProvider) => Value.ToString(format ?? "N0", formatProvider);
    }
}
