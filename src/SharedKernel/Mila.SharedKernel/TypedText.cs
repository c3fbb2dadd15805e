using System.Text;

namespace Mila.SharedKernel;

/// <summary>
/// Brings what people type or paste into the form Mila stores: trimmed, in NFC, without invisible characters, null if empty.
/// </summary>
public static class TypedText
{
    /// <summary>For a one-line field: line breaks and tabs become spaces.</summary>
    public static string? Line(string? text) => Clean(text, lineBreak: ' ');

    public static string? Lines(string? text) => Clean(text, lineBreak: '\n');

    private static string? Clean(string? text, char lineBreak)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text.Trim();
        }

        var clean = new StringBuilder(text.Length);
        foreach (var rune in text.ReplaceLineEndings("\n").EnumerateRunes())
        {
            if (rune.Value == '\n')
            {
                clean.Append(lineBreak);
            }
            else if (Rune.IsWhiteSpace(rune))
            {
                clean.Append(' ');
            }
            else if (!IsInvisible(rune))
            {
                clean.Append(rune.ToString());
            }
        }

        return clean.ToString().Trim().Normalize() is { Length: > 0 } result ? result : null;
    }

    // The zero-width joiner and non-joiner stay: Persian names and emoji need them.
    private static bool IsInvisible(Rune rune) =>
        Rune.IsControl(rune)
        || rune.Value is 0x00AD or 0x200B or 0x200E or 0x200F or (>= 0x202A and <= 0x202E) or 0x2060 or 0xFEFF or 0xFFFE or 0xFFFF;
}
