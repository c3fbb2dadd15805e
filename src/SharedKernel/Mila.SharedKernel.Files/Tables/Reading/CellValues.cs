using System.Globalization;
using System.Text.RegularExpressions;

namespace Mila.SharedKernel.Files.Tables.Reading;

/// <summary>Reads a cell as a value; an empty cell gives null. <see cref="TableColumn.At"/> adds the place to an error.</summary>
public static partial class CellValues
{
    public static Result<bool?> AsYesOrNo(this TableCell cell) => cell.Text?.ToLowerInvariant() switch
    {
        null => (bool?)null,
        "ja" or "j" or "yes" or "y" or "true" or "wahr" or "1" or "x" => true,
        "nein" or "n" or "no" or "false" or "falsch" or "0" => false,
        _ => Error.Invalid(null, "invalid_yes_or_no", Phrase.Of("“{0}” is neither yes nor no. Write “yes” or “no”.", cell.Excerpt)),
    };

    /// <summary><c>12,00</c> is twelve. <c>1.000</c> could be one or a thousand, and is refused.</summary>
    public static Result<long?> AsWholeNumber(this TableCell cell) => cell switch
    {
        { Text: null } => (long?)null,
        { IsRuinedNumber: true } => RuinedNumber(cell),
        { Typed: decimal number } when decimal.IsInteger(number) => (long)number,
        _ when long.TryParse(WholeNumber().Match(cell.Text).Groups["whole"].ValueSpan, CultureInfo.InvariantCulture, out var whole) =>
            whole,
        _ => Error.Invalid(null, "invalid_whole_number", Phrase.Of("“{0}” is not a whole number. Write it like 1250.", cell.Excerpt)),
    };

    /// <summary><c>01067</c> for <c>1067</c>, else null. Only for German addresses: Austrian and Swiss codes do have four digits.</summary>
    public static string? MendedGermanPostalCode(this TableCell cell) =>
        cell.Text is [not '0', _, _, _] text && text.All(char.IsAsciiDigit) ? $"0{text}" : null;

    internal static Error RuinedNumber(TableCell cell) => Error.Invalid(null, "ruined_number", Phrase.Of(
        "“{0}” has lost digits in a spreadsheet. Format the column as text and enter the number again.", cell.Excerpt));

    [GeneratedRegex(@"^(?<whole>[-+]?[0-9]{1,19})([.,]00?)?\z")]
    private static partial Regex WholeNumber();
}
