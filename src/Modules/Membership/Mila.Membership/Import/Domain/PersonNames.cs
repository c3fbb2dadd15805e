using Mila.Membership.Register.Domain;

namespace Mila.Membership.Import.Domain;

/// <summary>A whole name in one cell: "Müller, Anna", "Anna von Berg" or "Müller Anna".</summary>
internal static class PersonNames
{
    private static readonly HashSet<string> Particles =
        [.. "von vom van de del della da di du der den ten ter zu zum zur la le el al".Split(' ')];

    // Common ones of several generations, and only to guess: the order of a whole column, or that a lone cell is no heading.
    private static readonly HashSet<string> GivenNames =
    [
        .. """
        alexander andrea andreas angelika anja anna anne barbara ben bernd birgit brigitte christa christian christina christine claudia
        daniel david dieter dirk elias elisabeth elke emil emma erika eva felix finn florian frank gabriele gerhard gisela guenter hanna
        hannah hans heike heinz helga helmut horst ida ingrid jan jana joachim johanna johannes john jonas joerg julia juergen karin karl
        katharina katrin kerstin klaus laura lea lena leon lina lisa lukas manfred maria marie markus martin martina mary matthias max mia
        michael monika nele nicole niklas noah ole paul peter petra ralf renate rolf sabine sandra sarah sebastian sophie stefan stefanie
        susanne thomas tim timo tobias ursula uwe werner wolfgang
        """.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries),
    ];

    /// <summary>Without a comma, nothing in the cell tells which part is which.</summary>
    public static bool NeedsOrder(string name) => !name.Contains(',') && name.Contains(' ');

    /// <summary>As against a heading. Most names of one word cannot be told from one.</summary>
    public static bool LooksLikeOne(string text) =>
        text.Split(' ', '-') is { Length: <= 4 } words && (text.Contains(',') || words.Select(Folding.SpellOut).Any(GivenNames.Contains));

    public static bool SeemLastNameFirst(IEnumerable<string> names) => names.Select(name => Folding.SpellOut(name).Split(' ', '-'))
        .Sum(words => (GivenNames.Contains(words[^1]) ? 1 : 0) - (GivenNames.Contains(words[0]) ? 1 : 0)) > 0;

    public static (string? First, string? Last) Split(string name, bool isLastNameFirst)
    {
        if (name.Split(',', 2) is [var last, var first])
        {
            return (TypedText.Line(first), TypedText.Line(last));
        }

        var words = name.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        if (isLastNameFirst)
        {
            var end = Math.Min(words.TakeWhile(Particles.Contains).Count() + 1, words.Length);
            return (Joined(words[end..]), Joined(words[..end]));
        }

        var particle = Array.FindIndex(words, Particles.Contains);
        var start = particle >= 0 ? particle : words.Length - 1;
        return (Joined(words[..start]), Joined(words[start..]));
    }

    private static string? Joined(string[] words) => TypedText.Line(string.Join(' ', words));
}
