using System.Globalization;
using System.Text.RegularExpressions;

namespace Mila.MembershipFees.Import.Domain;

/// <summary>The result of a formula has more places than its spreadsheet shows.</summary>
internal static partial class ComputedAmounts
{
    /// <summary>Rounded to cents as the spreadsheet shows it. A typed <c>1.200</c> may be thousands, and stays as it is.</summary>
    public static string Rounded(ImportCell cell, IList<Error> doubts)
    {
        var parts = Fraction().Match(cell.Text!).Groups;
        if (!parts["places"].Success || (parts["places"].Length == 3 && !cell.IsNumber))
        {
            return cell.Text!;
        }

        var exact = decimal.Parse($"{parts["whole"].Value}.{parts["places"].Value}", CultureInfo.InvariantCulture);
        var rounded = 0.00m + decimal.Round(exact, 2, MidpointRounding.AwayFromZero);
        if (decimal.Round(exact, 6) != rounded)
        {
            doubts.Add(Error.Invalid(cell.Header, "amount_rounded", Phrase.Of("“{0}” is rounded to {1:C}.", cell.Text, rounded)));
        }

        return Money.ToWire(rounded);
    }

    [GeneratedRegex(@"^(?<whole>-?[0-9]{1,9})[.,](?<places>[0-9]{3,30})( ?€)?\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Fraction();
}
