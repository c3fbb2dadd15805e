using System.Globalization;
using System.Text.RegularExpressions;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Register.Application.Search;

/// <summary>Takes stored and typed text apart in the same way. PostgreSQL's parser would keep an e-mail address as one word.</summary>
internal static partial class SearchWords
{
    private const int MaxWordLength = 60;
    private const int MaxTypedWords = 10;

    /// <summary>Each run of letters, of digits and of other signs, folded; a word with an umlaut in both of its spellings.</summary>
    public static IEnumerable<string> Stored(string text) => RunsIn(text).SelectMany(Spellings);

    /// <summary>One term for each word or date. Signs count only where they stand alone, so <c>Lange, Anna</c> is two names.</summary>
    public static IReadOnlyList<SearchTerm> Typed(string text) =>
        [.. (TypedText.Line(text) ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries).SelectMany(TermsIn).Take(MaxTypedWords)];

    private static IEnumerable<SearchTerm> TermsIn(string token)
    {
        if (Dates.Parse(token, null) is { Failed: false } date)
        {
            return [new([date.Value.ToString("O", CultureInfo.InvariantCulture)])];
        }

        var runs = RunsIn(token).ToList();
        var words = runs.FindAll(run => char.IsLetterOrDigit(run, 0));
        return (words.Count > 0 ? words : runs).Select(run => new SearchTerm([.. Spellings(run)]));
    }

    private static IEnumerable<string> RunsIn(string text) => Runs().Matches(InnerApostrophes().Replace(text, ""))
        .Select(run => run.Length > MaxWordLength ? string.Concat(run.Value.EnumerateRunes().Take(MaxWordLength)) : run.Value);

    // A lone accent folds to nothing, and stays as it is.
    private static string[] Spellings(string run) => (Folding.Strip(run).Trim(), Folding.SpellOut(run).Trim()) switch
    {
        ("", _) => [run],
        var (stripped, spelledOut) => stripped == spelledOut ? [stripped] : [stripped, spelledOut],
    };

    [GeneratedRegex(@"\p{L}[\p{L}\p{M}]*|\p{N}+|[^\p{L}\p{N}\s]+")]
    private static partial Regex Runs();

    [GeneratedRegex(@"(?<=\p{L})['’‘`´ʼ](?=\p{L})")]
    private static partial Regex InnerApostrophes();
}
