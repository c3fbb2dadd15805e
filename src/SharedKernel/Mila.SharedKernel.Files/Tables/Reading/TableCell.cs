using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Mila.SharedKernel.Files.Tables.Reading;

/// <summary>One value of a table. The default is an empty cell.</summary>
public readonly partial record struct TableCell
{
    private const double FirstInexactNumber = 1e15;
    private const int ExcerptLength = 60;

    /// <summary>Cleaned as by <see cref="TypedText.Lines"/>; null if empty. Typed cells read like 2024-03-15, 12.5 and true.</summary>
    public string? Text { get; private init; }

    /// <summary>A spreadsheet's own <see cref="DateOnly"/>, <see cref="decimal"/> or <see cref="bool"/>; null for text.</summary>
    public object? Typed { get; private init; }

    /// <summary>The text was decoded wrongly somewhere on its way, like <c>MÃ¼ller</c>.</summary>
    public bool IsGarbled { get; private init; }

    /// <summary>Known of xlsx and ods files.</summary>
    public bool IsStruckOut { get; init; }

    /// <summary>It repeats the top of a cell that is merged over several rows.</summary>
    public bool IsMergedFromAbove { get; init; }

    /// <summary>How many further rows a merged cell covers.</summary>
    internal int MergedRowsBelow { get; init; }

    public bool IsEmpty => Text is null;

    /// <summary>Without the apostrophes in which some programs wrap every value.</summary>
    public TableCell Unwrapped => Text is ['\'', .. var wrapped, '\''] ? this with { Text = TypedText.Lines(wrapped) } : this;

    /// <summary>A spreadsheet has dropped digits of it: <c>1,2E+11</c>, or a number cell of more than 15 digits.</summary>
    public bool IsRuinedNumber => Typed is decimal number
        ? Math.Abs((double)number) >= FirstInexactNumber
        : Text is not null && ScientificNumber().IsMatch(Text);

    /// <summary>Short enough to be quoted in a message.</summary>
    public string Excerpt => Text is { Length: > ExcerptLength }
        ? $"{string.Concat(Text.EnumerateRunes().Take(ExcerptLength))}…"
        : Text ?? "";

    // Garbling is judged before cleaning, which removes the control characters that give it away.
    public static TableCell Of(string? text) =>
        new() { Text = TypedText.Lines(text), IsGarbled = text is not null && !Ascii.IsValid(text) && Garbling().IsMatch(text) };

    public static TableCell Of(bool value) => new() { Text = value ? "true" : "false", Typed = value };

    public static TableCell Of(DateTime moment) => new()
    {
        Text = moment.ToString(moment.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        Typed = DateOnly.FromDateTime(moment),
    };

    /// <param name="shown">How the spreadsheet shows the number, where that says more than its value: <c>01067</c>.</param>
    public static TableCell Of(double number, string? shown = null)
    {
        if (!double.IsFinite(number) || Math.Abs(number) >= (double)decimal.MaxValue)
        {
            return Of(number.ToString(CultureInfo.InvariantCulture));
        }

        // The cast rounds to the 15 digits that a spreadsheet shows, so 0.1 + 0.2 reads as 0.3.
        var value = (decimal)number;
        return new() { Text = TypedText.Line(shown) ?? value.ToString(CultureInfo.InvariantCulture), Typed = value };
    }

    [GeneratedRegex(@"^[-+]?[0-9]([.,][0-9]+)?E\+[0-9]{2,3}\z", RegexOptions.IgnoreCase)]
    private static partial Regex ScientificNumber();

    // UTF-8 read as Windows-1252; bytes that were no letter at all; DOS and Mac umlauts read as Windows-1252.
    [GeneratedRegex("""
          [ÂÃÄÅ][\u0080-\u00BF€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ] | â€ | â‚¬ | ï¿½
        | [\u0080-\u0084\u0086-\u009F\uFFFD]
        | \p{L}[„”Ÿ]\p{Ll}
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Garbling();
}
