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
        var spelled = string.Concat((TypedText.Line(text) ?? "").Select(sign => SpelledOut.GetValueOrDefault(sign) ?? $"{sign}"));
        var bare = string.Concat(
            spelled.Normalize(NormalizationForm.FormKD).Where(sign => char.GetUnicodeCategory(sign) != UnicodeCategory.NonSpacingMark));
        var plain = OtherSigns().Replace(bare, " ").Trim();
        return plain.Any(char.IsLetterOrDigit) ? plain[..Math.Min(plain.Length, maxLength)].TrimEnd() : fallback;
    }

    public static bool CanSpell(string? text) => Of(text, int.MaxValue, "").Length > 0;

    public static Error NotLatin(string field) =>
        Error.Invalid(field, "not_latin", Phrase.Of("Banks take only Latin letters and digits here."));

    public static bool IsIdentifier(string text) => Identifier().IsMatch(text);

    /// <summary>The words of a name, for comparing a member's with what a bank made of it.</summary>
    public static HashSet<string> WordsOf(string? name) =>
        [.. Words().Matches(Of(name, 1000, "").ToUpperInvariant()).Select(word => word.Value)];

    [GeneratedRegex(@"[^a-zA-Z0-9/\-?:().,'+]+")]
    private static partial Regex OtherSigns();

    [GeneratedRegex(@"^(?!/)(?!.*//)[a-zA-Z0-9/\-?:().,'+ ]{1,35}(?<!/)\z")]
    private static partial Regex Identifier();

    [GeneratedRegex("[A-Z0-9]+")]
    private static partial Regex Words();
}
