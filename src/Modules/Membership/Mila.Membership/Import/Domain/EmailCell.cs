using System.Buffers;
using System.Text.RegularExpressions;

namespace Mila.Membership.Import.Domain;

/// <summary>A cell of e-mail addresses: one, several, or one with a name or <c>mailto:</c> before it.</summary>
internal static partial class EmailCell
{
    private static readonly SearchValues<char> Separators = SearchValues.Create(" ,;/<:\n");

    /// <returns>The first address, and whatever else the cell says.</returns>
    public static (string Address, string? Others) Read(string text)
    {
        if (!text.AsSpan().ContainsAny(Separators) || Address().Matches(text) is not [var first, ..] found)
        {
            return (text, null);
        }

        // "anna mueller@example.org" is a typing error, and its second half somebody else's address.
        var before = text[..first.Index];
        if (before.Any(char.IsLetterOrDigit) && !before.TrimEnd().EndsWith('<') && !before.TrimEnd().EndsWith(':'))
        {
            return (text, null);
        }

        var rest = text[(first.Index + first.Length)..].Trim(' ', ',', ';', '/', '>', '\n');
        var isSound = found.Count > 1 || rest is "" or ['(', ..];
        return isSound ? (first.Value, TypedText.Line(rest)) : (text, null);
    }

    [GeneratedRegex(@"[^\s,;/<>:()@]+@[^\s,;/<>:()@]+")]
    private static partial Regex Address();
}
