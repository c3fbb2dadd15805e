using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Mila.Bookkeeping.Entries.Domain;

/// <summary>What makes entries alike: short hashes of the other party and of the telling words.</summary>
internal static partial class Likeness
{
    private const int ComparedWords = 3;

    private static readonly HashSet<string> Untelling =
    [
        .. ("januar februar märz maerz april mai juni juli august september oktober november dezember jan feb mär apr jun jul aug sep "
            + "sept okt nov dez january february march may june july october december und für fuer der die das vom von bis the for and "
            + "ref eref svwz kref mref cred iban bic datum uhr tan").Split(' '),
    ];

    /// <summary>By the account if there is one, since banks spell a name in many ways.</summary>
    public static long? OfParty(string? iban, string? name) =>
        Hash(iban ?? string.Concat((name ?? "").Where(char.IsLetter)).ToLowerInvariant());

    /// <summary>Without the numbers and months that change from one time to the next.</summary>
    public static long? OfWords(string? text) => Hash(string.Join(' ', WordsOf(text).Take(ComparedWords)));

    public static IEnumerable<string> WordsOf(string? text) =>
        Words().Matches(text ?? "").Select(word => word.Value.ToLowerInvariant()).Where(word => !Untelling.Contains(word));

    /// <summary>Whether a statement's party bears this whole name, in any order and however the bank writes umlauts.</summary>
    public static bool Bears(string? party, string name)
    {
        static List<string> Spelt(string? text) => [.. Words().Matches(text ?? "").Select(word => word.Value.ToLowerInvariant()
            .Replace("ä", "ae").Replace("ö", "oe").Replace("ü", "ue").Replace("ß", "ss"))];
        return Spelt(name) is [_, ..] words && !words.Except(Spelt(party)).Any();
    }

    private static long? Hash(string text) => text.Length == 0 ? null : BitConverter.ToInt64(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    [GeneratedRegex(@"(?<![\p{L}0-9])\p{L}{3,}(?![\p{L}0-9])")]
    private static partial Regex Words();
}
