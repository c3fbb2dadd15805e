using System.Text.RegularExpressions;
using IbanNet;
using IbanNet.Registry;

namespace Mila.Payments.Banking.Domain;

/// <summary>IBANs, BICs and creditor ids as people type them: in any case, with spaces, dots or hyphens.</summary>
internal static partial class BankNumbers
{
    /// <summary>What looks like an IBAN within a text, for .NET and PostgreSQL alike.</summary>
    public const string IbanPattern = "(?<![A-Za-z0-9])[A-Za-z]{2}[0-9]{2} ?[A-Za-z0-9]{4}(?: ?[0-9]){7,26}";

    private static readonly IbanParser Ibans = new(IbanRegistry.Default);

    private static readonly string[] OutsideEea = ["AD", "AL", "CH", "GB", "GI", "MC", "MD", "ME", "MK", "RS", "SM", "VA"];

    public static string Compact(string? typed) => string.Concat((typed ?? "").Where(char.IsLetterOrDigit)).ToUpperInvariant();

    public static Result<string> ParseIban(string? typed)
    {
        var text = Compact(typed) is ['I', 'B', 'A', 'N', .. var rest] ? rest : Compact(typed);
        if (text.Length == 0)
        {
            return FieldErrors.Required("iban");
        }

        if (!Ibans.TryParse(text, out var iban))
        {
            return Error.Invalid("iban", "invalid_iban", Phrase.Of("This is not a valid IBAN: its length or its check digits are wrong."));
        }

        return iban.Country.Sepa?.IsMember == true || IsOutsideEea(text)
            ? text
            : Error.Invalid("iban", "outside_sepa", Phrase.Of("This account is outside the SEPA area, so it cannot be debited."));
    }

    public static Result<string?> ParseBic(string? typed) => Compact(typed) switch
    {
        "" => Result<string?>.Success(null),
        var text when Bic().IsMatch(text) => text,
        _ => Error.Invalid(
            "bic", "invalid_bic", Phrase.Of("“{0}” is not a BIC, which has 8 or 11 characters. You can leave it empty.", typed)),
    };

    public static Result<string> ParseCreditorId(string? typed)
    {
        var text = Compact(typed);

        // The business code, characters 5 to 7, is no part of the check.
        return CreditorId().IsMatch(text) && Mod97(text[7..] + text[..4]) == 1
            ? text
            : Error.Invalid("creditor_id", "invalid_creditor_id", Phrase.Of(
                "“{0}” is not a creditor id: its length or its check digits are wrong.", typed));
    }

    /// <summary>The IBAN of a national account number.</summary>
    public static string WithCheckDigits(string country, string account) => $"{country}{98 - Mod97($"{account}{country}00"):00}{account}";

    /// <summary>A debit that touches such a bank needs the debtor's address.</summary>
    public static bool IsOutsideEea(string iban) => OutsideEea.Contains(iban[..2]);

    public static string InGroups(string iban) => string.Join(' ', iban.Chunk(4).Select(group => new string(group)));

    public static string Masked(string iban) => $"****{iban[Math.Max(0, iban.Length - 4)..]}";

    /// <summary>The text with all that looks like an IBAN masked, whole or in groups of four.</summary>
    public static string? MaskedIn(string? text) => text is null ? null : IbanInText().Replace(text, iban => Masked(Compact(iban.Value)));

    [GeneratedRegex(IbanPattern)]
    private static partial Regex IbanInText();

    private static int Mod97(string text) =>
        text.Aggregate(0, (rest, sign) => (char.IsDigit(sign) ? (rest * 10) + sign - '0' : (rest * 100) + sign - 'A' + 10) % 97);

    [GeneratedRegex("^[A-Z]{6}[A-Z2-9][A-NP-Z0-9]([A-Z0-9]{3})?$")]
    private static partial Regex Bic();

    [GeneratedRegex("^(DE[0-9]{2}[A-Z0-9]{3}[0-9]{11}|(?!DE)[A-Z]{2}[0-9]{2}[A-Z0-9]{4,31})$")]
    private static partial Regex CreditorId();
}
