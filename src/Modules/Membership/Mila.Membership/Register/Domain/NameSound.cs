using System.Text.RegularExpressions;

namespace Mila.Membership.Register.Domain;

/// <summary>
/// One spelling for names that sound alike in German. It keeps the vowels, which the Cologne phonetics drop: there, Maier is also
/// Mohr and Maria. The sounds are stored, so a change of these rules needs a data repair.
/// </summary>
internal static class NameSound
{
    private const int ShortestWord = 3;

    // In this order. Capitals stand for sounds that no later rule may take apart.
    private static readonly (Regex Spelling, string Sound)[] Rules =
    [
        (new("sch"), "S"),
        (new("chs|x"), "ks"),
        (new("^ch(?=[aoulr])"), "k"),
        (new("ch"), "X"),
        (new("ph|[vw]"), "f"),
        (new("qu"), "kf"),
        (new("th|d"), "t"),
        (new("t+[sz]|z|c(?=[eiy])"), "Z"),
        (new("[cgq]"), "k"),
        (new("b"), "p"),
        (new("aeu|eu|o[iy]"), "O"),
        (new("[ae][iyj]+"), "I"),
        (new("ae"), "e"),
        (new("ie|[yj]"), "i"),
        (new("(?<=[aeiouIO])h"), ""),
        (new("(?<=[aeiouIO].*)e(?=[lnr]$)"), ""),
        (new(@"(.)\1+"), "$1"),
    ];

    /// <param name="word">As <see cref="Folding"/> writes it.</param>
    /// <returns>Null for what is too short, or not in Latin letters.</returns>
    public static string? Of(string word) => word.Length >= ShortestWord && word.All(char.IsAsciiLetterLower)
        ? Rules.Aggregate(word, (sound, rule) => rule.Spelling.Replace(sound, rule.Sound))
        : null;
}
