using System.Globalization;
using System.Text.RegularExpressions;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Payments.Statements.Infrastructure.Tables;

/// <param name="HasSign">It says itself whether the money came in or went out.</param>
internal readonly record struct WrittenAmount(decimal Value, bool HasSign);

/// <summary>Amounts, signs and days as banks write them into tables.</summary>
internal static partial class BankCells
{
    private static readonly string[] WordsForIn =
        ["+", "h", "haben", "c", "cr", "crdt", "credit", "gutschrift", "eingang", "einnahme", "ein", "in", "bij"];

    private static readonly string[] WordsForOut =
        ["-", "\u2212", "s", "soll", "d", "dr", "dbit", "debit", "belastung", "ausgang", "ausgabe", "aus", "out", "af"];

    /// <returns>1 for money in, -1 for money out, null for any other word.</returns>
    public static int? SignOf(string? word) => word?.ToLowerInvariant() switch
    {
        null => null,
        var text when WordsForIn.Contains(text) => 1,
        var text when WordsForOut.Contains(text) => -1,
        _ => null,
    };

    public static WrittenAmount? AmountOf(TableCell cell)
    {
        if (cell.Typed is decimal number)
        {
            return Math.Abs(number) < 1e13m && number == Math.Round(number, 2) ? new(number, number < 0) : null;
        }

        var match = Amount().Match(Padding().Replace(cell.Text ?? "", ""));
        var marks = match.Groups["sign"].Captures.Select(mark => SignOf(mark.Value)).ToList();
        if (!match.Success || marks.Count > 1 || marks.Contains(null))
        {
            return null;
        }

        var euros = string.Concat(match.Groups["euros"].Value.Where(char.IsDigit));
        var value = decimal.Parse($"{euros}.{match.Groups["cents"]}", CultureInfo.InvariantCulture);
        return new(value * (marks.FirstOrDefault() ?? 1), marks.Count > 0);
    }

    public static bool IsDay(TableCell cell) => cell.Typed is DateOnly || Day().IsMatch(cell.Text ?? "");

    /// <summary>Unlike an account's or a receipt's number, it has cents or is a spreadsheet's number.</summary>
    public static bool IsMoney(TableCell cell) => AmountOf(cell) is not null && (cell.Typed is decimal || Cents().IsMatch(cell.Text!));

    [GeneratedRegex(
        """
        ^(?<sign>[+\-\u2212])?(
            (?<euros>[0-9]{1,3}(\.[0-9]{3}){1,3})(,(?<cents>[0-9]{1,2}))?
          | (?<euros>[0-9]{1,3}(,[0-9]{3}){1,3})\.(?<cents>[0-9]{1,2})
          | (?<euros>[0-9]{1,12})([.,](?<cents>[0-9]{1,2}))?
        )(?<sign>[+\-\u2212]|[a-z]{1,10})?$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex Amount();

    [GeneratedRegex(@"[\s'’€]|EUR", RegexOptions.IgnoreCase)]
    private static partial Regex Padding();

    [GeneratedRegex(@"[.,][0-9]{1,2}(?![0-9])")]
    private static partial Regex Cents();

    [GeneratedRegex(@"^([0-9]{1,2}[./-][0-9]{1,2}[./-]([0-9]{2}){1,2}|[0-9]{4}-[0-9]{2}-[0-9]{2})([ T][0-9:.]+Z?)?$")]
    private static partial Regex Day();
}
