using System.Globalization;
using System.Text.RegularExpressions;

namespace Mila.SharedKernel;

/// <summary>Amounts in euros: a <see cref="decimal"/> with two places.</summary>
public static partial class Money
{
    public const decimal Max = 999_999.99m;
    public const decimal MaxSigned = 999_999_999.99m;

    /// <summary>Reads <c>12,50</c> and <c>12.50</c> alike, whatever the language. <c>1,250</c> could be either, and is refused.</summary>
    public static Result<decimal> Parse(string? typed, string field = "amount") =>
        ReadNumber(typed, field).Then(amount => Check(amount, field));

    /// <summary>For the books, where money also goes out and sums are larger than any fee.</summary>
    public static Result<decimal> ParseSigned(string? typed, string field = "amount") =>
        ReadNumber(typed?.Replace('−', '-'), field).Then(amount => CheckSigned(amount, field));

    public static Result<decimal> Check(decimal amount, string field = "amount") => amount switch
    {
        < 0 => Error.Invalid(field, "negative_amount", Phrase.Of("An amount cannot be negative. Enter 0 or more.")),
        > Max => TooLarge(field, Max),
        _ => CheckSigned(amount, field),
    };

    public static Result<decimal> CheckSigned(decimal amount, string field = "amount") => amount switch
    {
        < -MaxSigned or > MaxSigned => TooLarge(field, MaxSigned),
        _ when amount != decimal.Round(amount, 2) => TooPrecise(field, amount.ToString(CultureInfo.InvariantCulture)),
        _ => decimal.Round(amount + 0.00m, 2),
    };

    /// <summary>As programs read it: <c>1250.00</c>.</summary>
    public static string ToWire(decimal amount) => amount.ToString("0.00", CultureInfo.InvariantCulture);

    private static Result<decimal> ReadNumber(string? typed, string field)
    {
        if (TypedText.Line(typed) is not { } text)
        {
            return FieldErrors.Required(field);
        }

        var match = Amount().Match(Decoration().Replace(text, ""));
        if (!match.Success)
        {
            return Error.Invalid(field, "invalid_amount", Phrase.Of("“{0}” is not an amount. Write it like 12.50.", text));
        }

        var cents = match.Groups["cents"].Value;
        if (cents.Length > 2)
        {
            return TooPrecise(field, text);
        }

        var euros = string.Concat(match.Groups["euros"].Value.Where(char.IsAsciiDigit));
        return decimal.Parse($"{match.Groups["sign"].Value}0{euros}.{cents}0", CultureInfo.InvariantCulture);
    }

    private static Error TooLarge(string field, decimal max) =>
        Error.Invalid(field, "amount_too_large", Phrase.Of("An amount can be {0:C} at most.", max));

    private static Error TooPrecise(string field, string text) =>
        Error.Invalid(
            field,
            "amount_too_precise",
            Phrase.Of("“{0}” has more than two decimal places. Write it like 12.50, or 1250 for whole euros.", text));

    // The currency before or after the number, and a space between thousands. "12 50" and "12€50" must not become 1250.
    [GeneratedRegex("(?<=^-?)(€|EUR) *| *(€|EUR)$|(?<=^-) +|(?<=[0-9]) (?=[0-9]{3}(?![0-9]))", RegexOptions.IgnoreCase, "en")]
    private static partial Regex Decoration();

    // A thousands separator counts as one only when the other sign follows it with the cents.
    [GeneratedRegex("""
        ^(?<sign>-)?(
            (?<euros>[0-9]{1,3}(\.[0-9]{3}){1,4}),((?<cents>[0-9]{1,12})|-+)
          | (?<euros>[0-9]{1,3}(,[0-9]{3}){1,4})\.(?<cents>[0-9]{1,12})
          | (?<euros>[0-9]{1,15})([.,]((?<cents>[0-9]{1,12})|-*))?
          | [.,](?<cents>[0-9]{1,12})
        )\z
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Amount();
}
