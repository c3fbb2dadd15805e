using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Membership.Register.Application.Search;

/// <summary>One typed word, and the LIKE patterns that find what it may have meant among the words that members have.</summary>
internal sealed record SearchTerm(IReadOnlyList<string> Spellings)
{
    private const int ShortestPart = 3;
    private const int ShortestHalved = 5;

    /// <summary>Words that hold it further in. Two Latin letters or digits are in too many words; two Chinese ones are a name.</summary>
    public IEnumerable<string> PartPatterns => Spellings
        .Where(word => word.Length >= ShortestPart || !char.IsLetterOrDigit(word[0]) || word[0] >= '\u2E80')
        .Select(word => $"_%{LikePattern.Escape(word)}%");

    /// <summary>
    /// Words with one letter wrong, missing, extra or swapped. Among three letters a wrong or extra one would match too much.
    /// </summary>
    public IEnumerable<string> TypoPatterns => Misspellable.SelectMany(TyposOf).Distinct();

    /// <summary>
    /// Fewer patterns that let the index narrow the words down: one slip leaves the start or the end of a word whole.
    /// The end of a short word is a single letter, which the index cannot look up.
    /// </summary>
    public IEnumerable<string> TypoCandidatePatterns => Misspellable
        .SelectMany(word => word.Length < ShortestHalved
            ? TyposOf(word)
            : [$"{word[..(word.Length / 2)]}%", $"%{word[((word.Length / 2) + 1)..]}"])
        .Distinct();

    /// <summary>The sounds by which names in another spelling are found.</summary>
    public IEnumerable<string> Sounds => Spellings.Select(NameSound.Of).OfType<string>();

    // A number with a wrong digit is another number.
    private IEnumerable<string> Misspellable => Spellings.Where(word => word.Length >= ShortestPart && char.IsLetter(word[0]));

    private static IEnumerable<string> TyposOf(string word) => Enumerable.Range(0, word.Length + 1).SelectMany(at => new[]
    {
        $"{word[..at]}_{word[at..]}",
        at + 1 < word.Length ? $"{word[..at]}{word[at + 1]}{word[at]}{word[(at + 2)..]}" : null,
        at < word.Length && word.Length > ShortestPart ? $"{word[..at]}_{word[(at + 1)..]}" : null,
        at < word.Length && word.Length > ShortestPart ? word.Remove(at, 1) : null,
    }).OfType<string>();
}
