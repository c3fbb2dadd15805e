using System.Text.RegularExpressions;

namespace Mila.Accounts.Domain;

/// <summary>What was typed into the one box: an address has an @, a mobile number is digits, and the rest is a user name.</summary>
/// <param name="Key">What look-ups compare. The three kinds can never have the same key.</param>
internal sealed partial record SignInName(string Text, string Key)
{
    public const int MaxLength = 40;

    private static readonly Dictionary<string, string> DialCodes = new() { ["DE"] = "0049", ["AT"] = "0043", ["CH"] = "0041" };

    /// <param name="country">The club's, to which a number without a country code belongs.</param>
    public static SignInName Read(string? typed, string country)
    {
        var text = TypedText.Line(typed) ?? "";
        return new(text, NumberShape().IsMatch(text) ? International(text, country) : text.ToLowerInvariant());
    }

    public static Result<SignInName?> ParseUserName(string? typed) => TypedText.Line(typed) switch
    {
        null => Result<SignInName?>.Success(null),
        var text when UserNameShape().IsMatch(text) => new SignInName(text, text.ToLowerInvariant()),
        _ => Error.Invalid("user_name", "invalid_user_name", Phrase.Of(
            "A user name has 3 to {0} letters, digits, dots, hyphens or underscores, and at least one letter.", MaxLength)),
    };

    public static Result<SignInName?> ParseMobile(string? typed, string country) => TypedText.Line(typed) switch
    {
        null => Result<SignInName?>.Success(null),
        { Length: <= MaxLength } text when NumberShape().IsMatch(text) && text.Count(char.IsAsciiDigit) is >= 6 and <= 17 =>
            Read(text, country),
        _ => Error.Invalid("mobile", "invalid_mobile", Phrase.Of("A mobile number looks like +49 171 3920042.")),
    };

    private static string International(string number, string country)
    {
        var digits = string.Concat(number.Replace("(0)", "").Replace("+", "00").Where(char.IsAsciiDigit));
        return digits is ['0', not '0', ..] && DialCodes.TryGetValue(country, out var code) ? code + digits[1..] : digits;
    }

    [GeneratedRegex(@"^\+?[0-9 ()/.-]+\z")]
    private static partial Regex NumberShape();

    [GeneratedRegex(@"^(?=.*\p{L})[\p{L}0-9._-]{3,40}\z")]
    private static partial Regex UserNameShape();
}
