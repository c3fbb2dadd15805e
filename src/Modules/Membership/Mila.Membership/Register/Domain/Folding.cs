using System.Text;

namespace Mila.Membership.Register.Domain;

/// <summary>Text in lower case and without accents. Mila folds it itself, so that no server's locale has a say.</summary>
internal static class Folding
{
    /// <summary>As Germans write without umlauts: <c>Müller</c> becomes <c>mueller</c>.</summary>
    public static string SpellOut(string text) =>
        Strip(text.ToLowerInvariant().Replace("ä", "ae").Replace("ö", "oe").Replace("ü", "ue").Replace("ø", "oe").Replace("å", "aa"));

    /// <summary>As everyone else does: <c>Müller</c> becomes <c>muller</c>.</summary>
    public static string Strip(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.ToLowerInvariant();
        }

        var folded = new StringBuilder(text.Length);
        foreach (var letter in text.Normalize(NormalizationForm.FormKD).ToLowerInvariant())
        {
            if (Replacement(letter) is { } replacement)
            {
                folded.Append(replacement);
            }
            else
            {
                folded.Append(letter);
            }
        }

        return folded.ToString().Normalize();
    }

    // Accents, Hebrew and Arabic vowel points, and letters that Unicode does not take apart. The marks of other scripts are letters.
    private static string? Replacement(char letter) => letter switch
    {
        (>= '\u0300' and <= '\u036F') or (>= '\u05B0' and <= '\u05BD') or (>= '\u064B' and <= '\u0652') => "",
        'ß' => "ss",
        'æ' => "ae",
        'œ' => "oe",
        'þ' => "th",
        'ø' => "o",
        'ł' => "l",
        'đ' or 'ð' => "d",
        'ı' => "i",
        'ħ' => "h",
        'ς' => "σ",
        _ => null,
    };
}
