using System.Text.RegularExpressions;

namespace Mila.Bookkeeping.Donations.Domain;

internal sealed record FormLine(string Text, bool IsBold);

/// <summary>The text of a form as the club has pasted it.</summary>
internal sealed partial class ReceiptForm(string text)
{
    public const int MaxLength = 10_000;

    private const string BoldMark = "# ";

    private IEnumerable<string> Names => Bracketed().Matches(text).Select(match => match.Groups[1].Value);

    public bool Uses(Placeholder placeholder) => Names.Any(name => Placeholder.Named(name) == placeholder);

    public Error? Fault(string field)
    {
        if (text.Length > MaxLength)
        {
            return FieldErrors.TooLong(field, MaxLength);
        }

        var unknown = Names.Where(name => Placeholder.Named(name) is null).Distinct().Select(name => $"[{name}]").ToList();
        if (unknown.Count > 0)
        {
            return Error.Invalid(
                field, "unknown_placeholder", Phrase.Of("Mila does not know these placeholders: {0}.", string.Join(", ", unknown)));
        }

        var missing = new[] { Placeholder.Donor, Placeholder.Amount }.Where(each => !Uses(each)).Select(each => each.Typed).ToList();
        if (missing.Count > 0)
        {
            return Error.Invalid(
                field, "missing_placeholder", Phrase.Of("The form lacks these placeholders: {0}.", string.Join(", ", missing)));
        }

        return null;
    }

    /// <summary>In one pass, so that brackets or a # in a name stay as they are.</summary>
    public List<FormLine> Fill(IReadOnlyDictionary<Placeholder, string> values) =>
    [
        .. text.ReplaceLineEndings("\n").Split('\n').Select(line =>
        {
            var isBold = line.StartsWith(BoldMark, StringComparison.Ordinal);
            var words = isBold ? line[BoldMark.Length..] : line;
            return new FormLine(Bracketed().Replace(words, match => values[Placeholder.Named(match.Groups[1].Value)!]), isBold);
        }),
    ];

    // Two signs at least, so that [x] and [ ] can be a form's boxes.
    [GeneratedRegex(@"\[ *(\p{L}[\w -]{0,40}\w) *\]")]
    private static partial Regex Bracketed();
}
