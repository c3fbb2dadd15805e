using System.Globalization;
using System.Text;

namespace Mila.SharedKernel.Files.Tables.Reading;

public static class HeaderName
{
    /// <summary>The form in which headers are compared: <c>Straße (privat)</c> becomes <c>strasseprivat</c>.</summary>
    public static string Normalize(string header)
    {
        var folded = (TypedText.Line(header) ?? "").ToLowerInvariant()
            .Replace("ä", "ae").Replace("ö", "oe").Replace("ü", "ue").Replace("ß", "ss");
        return string.Concat(folded.Normalize(NormalizationForm.FormD).Where(letter => !IsDropped(letter)));
    }

    private static bool IsDropped(char letter) => letter is ' ' or '_' or '.' or ':' or '*' or '\'' || char.GetUnicodeCategory(letter)
        is UnicodeCategory.DashPunctuation
        or UnicodeCategory.OpenPunctuation
        or UnicodeCategory.ClosePunctuation
        or UnicodeCategory.NonSpacingMark;
}
