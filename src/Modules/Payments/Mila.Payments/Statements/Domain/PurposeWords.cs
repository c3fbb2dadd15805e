using System.Text.RegularExpressions;
using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Statements.Domain;

/// <summary>What a transfer's purpose says that it is for.</summary>
internal static partial class PurposeWords
{
    public static bool NameFee(string? purpose) => FeeWords().IsMatch(purpose ?? "");

    public static bool NameOtherBusiness(string? purpose) => OtherBusiness().IsMatch(purpose ?? "");

    /// <summary>What stays the same in each payment of a standing order.</summary>
    public static string WithoutPeriod(string? purpose) => SepaText.LettersOf(Periods().Replace(purpose ?? "", ""));

    [GeneratedRegex(
        @"spende|zuwendung|sponsor|donation|geschenk|erstatt|refund|r(ü|ue)ckzahlung|darlehen|kaution|miete\b|\brent\b|storno",
        RegexOptions.IgnoreCase)]
    private static partial Regex OtherBusiness();

    // Not every compound is a fee: "Unkostenbeitrag", "Startgebühr", "Mitgliederversammlung".
    [GeneratedRegex(
        """
        (?: (?<!\p{L}-?) | jahres | monats | quartals | vereins | familien | jugend | abteilungs | sparten | grund | rest | teil
            | aufnahme | mahn | bank ) -? (?: beitr | geb(?:ü|ue)hr )
        | mitgl(?!iederv) | \bfees?\b | \bdues\b | member | umlage | pacht | mahnung | teilzahl | \brate\b | r(?:ü|ue)cklast
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex FeeWords();

    // "03/26", "2025", "1. Quartal", "Rate 3". Any other number may tell one member from another.
    [GeneratedRegex(
        @"[0-9]+([./-][0-9]+)+|20[0-9]{2}\b|\b[0-9]{1,2}\.|(?<=\b(q|quartal|monat|rate)\s*)[0-9]+", RegexOptions.IgnoreCase)]
    private static partial Regex Periods();
}
