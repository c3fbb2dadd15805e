using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Mila.Payments.Banking.Domain;

/// <summary>SEPA's basic character set. A bank may refuse a whole file for one other character.</summary>
internal static partial class SepaText
{
    public const int MaxNameLength = 70;

    private static readonly Dictionary<char, string> SpelledOut =
        "ä=ae ö=oe ü=ue Ä=Ae Ö=Oe Ü=Ue ß=ss &=+ ł=l Ł=L ø=o Ø=O æ=ae Æ=Ae ı=i đ=d Đ=D ’='"
            .Split(' ')
            .ToDictionary(pair => pair[0], pair => pair[2..]);

    /// <param name="fallback">For text of which nothing is left, such as a name in Chinese.</param>
    public static string Of(string? text, int maxLength, string fallback = "NOTPROVIDED")
    {
        var line = TypedText.Line(text) ?? "";

        // Matching a statement asks this of every name, and most need no spelling out.
        var plain = OtherSigns().Replace(Ascii.IsValid(line) && !line.Contains('&') ? line : WithoutAccents(line), " ").Trim();
        return plain.Any(char.IsLetterOrDigit) ? plain[..Math.Min(plain.Length, maxLength)].TrimEnd() : fallback;
    }

    public static bool CanSpell(string? text) => Of(text, int.MaxValue, "").Length > 0;

    /// <summary>For what is typed only for a bank, and is refused rather than cut.</summary>
    public static Error? FaultOf(string field, string? text, int maxLength)
    {
        if (text is not null && !CanSpell(text))
        {
            return Error.Invalid(field, "not_latin", Phrase.Of("Banks take only Latin letters and digits here."));
        }

        return Of(text, int.MaxValue, "").Length > maxLength || text?.Length > maxLength
            ? Error.Invalid(field, "too_long", Phrase.Of("Banks take at most {0} characters here, and an umlaut counts as two.", maxLength))
            : null;
    }

    public static bool IsIdentifier(string text) => Identifier().IsMatch(text);

    /// <summary>Whether an account's holder is this person, alone or with others, as far as the names tell.</summary>
    public static bool Names(string holder, string personName) =>
        holder == personName || (WordsOf(personName) is { Count: > 0 } words && words.IsSubsetOf(WordsOf(holder)));

    /// <summary>Only the letters and digits, in capitals: what is left of a text however a bank wraps and spells it.</summary>
    public static string LettersOf(string? text) => BankNumbers.Compact(Of(text, 1000, ""));

    /// <summary>The words of a name, for comparing a member's with what a bank made of it.</summary>
    public static HashSet<string> WordsOf(string? name) =>
        [.. Words().Matches(Of(name, 1000, "").ToUpperInvariant()).Select(word => word.Value)];

    private static string WithoutAccents(string line)
    {
        var spelled = string.Concat(line.Select(sign => SpelledOut.GetValueOrDefault(sign) ?? $"{sign}"));
        return string.Concat(
            spelled.Normalize(NormalizationForm.FormKD).Where(sign => char.GetUnicodeCategory(sign) != UnicodeCategory.NonSpacingMark));
    }

    [GeneratedRegex(@"[^a-zA-Z0-9/\-?:().,'+]+")]
    private static partial Regex OtherSigns();

    [GeneratedRegex(@"^(?!/)(?!.*//)[a-zA-Z0-9/\-?:().,'+ ]{1,35}(?<!/)\z")]
    private static partial Regex Identifier();

    [GeneratedRegex("[A-Z0-9]+")]
    private static partial Regex Words();
}
