using System.Globalization;
using System.Text.RegularExpressions;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Statements.Domain;

namespace Mila.Payments.Statements.Infrastructure;

/// <summary>SWIFT MT940, with the German banks' structured field 86.</summary>
internal static partial class Mt940
{
    // Subfield 34 of a returned debit, from 901 on.
    private static readonly string[] ReturnCodes =
        ["AC01", "AC04", "AC06", "AG01", "AG02", "AM04", "AM05", "BE04", "MD01", "MD02", "FF01", "MD06", "MD07", "MS03", "RC01", "TM01"];

    public static Statement Read(string text)
    {
        var statement = new Statement([], []);
        var (balances, currency) = (new BalanceCheck(statement), "");
        var fields = Fields()
            .Matches(text.ReplaceLineEndings("\n").Replace("@@", "\n"))
            .Select(field => (Tag: field.Groups[1].Value, Body: field.Groups[2].Value))
            .ToList();
        foreach (var (index, (tag, body)) in fields.Index())
        {
            if (tag is "60F" or "60M")
            {
                (balances.Opening, currency) = Balance(body);
            }
            else if (tag is "62F" or "62M")
            {
                balances.Closing = Balance(body).Amount;
                balances.EndStatement();
            }
            else if (tag == "61")
            {
                statement.Entries.Add(
                    Entry(body, fields.ElementAtOrDefault(index + 1) is ("86", var details) ? details.Replace("\n", "") : "", currency));
            }
        }

        // Every whole statement ends with its closing balance. A fragment in another currency is refused for that instead.
        return (balances.Opening is null && currency.Length > 0) || currency is not ("EUR" or "")
            ? statement
            : throw StatementFile.Refusal(
                "damaged_file", Phrase.Of("This MT940 file is cut off: its closing balance is missing. Please download it again."));
    }

    private static (decimal Amount, string Currency) Balance(string body) => BalanceLine().Match(body) is { Success: true } line
        ? (AmountOf(line.Groups[3].Value) * (line.Groups[1].Value == "D" ? -1 : 1), line.Groups[2].Value)
        : throw Unreadable(body);

    private static BankEntry Entry(string body, string details, string currency)
    {
        if (EntryLine().Match(body) is not { Success: true } line)
        {
            throw Unreadable(body);
        }

        // A reversed credit takes money out, and a reversed debit brings it back.
        var amount = AmountOf(line.Groups["amount"].Value) * (line.Groups["mark"].Value is "D" or "RC" ? -1 : 1);
        var valueDate = DayOf(2000 + int.Parse(line.Groups["year"].Value, CultureInfo.InvariantCulture), line.Groups["value"].Value)
            ?? throw Unreadable(body);
        var bookedOn = Enumerable.Range(valueDate.Year - 1, 3).Select(year => DayOf(year, line.Groups["booked"].Value)).OfType<DateOnly>()
            .DefaultIfEmpty(valueDate).MinBy(day => Math.Abs(day.DayNumber - valueDate.DayNumber));
        return new(bookedOn, amount, currency, null, [Payment(amount, details)]);
    }

    private static BankPayment Payment(decimal amount, string details)
    {
        var parts = Subfields()
            .Matches(details)
            .Select(part => (Key: int.Parse(part.Groups[1].Value, CultureInfo.InvariantCulture), part.Groups[2].Value))
            .ToList();
        string? Of(Func<int, bool> keys) => TypedText.Line(string.Concat(parts.Where(part => keys(part.Key)).Select(part => part.Value)));
        var text = parts.Count == 0 ? TypedText.Line(details) : Of(key => key is (>= 20 and <= 29) or (>= 60 and <= 63));
        var isReturn = amount < 0 && details is ['1', '0', '8' or '9', ..];
        return new(amount, Of(key => key is 32 or 33), Of(key => key == 31), SepaPurpose.Tagged(text, "SVWZ") ?? text)
        {
            Kind = Of(key => key == 0),
            References = text,
            MandateReference = SepaPurpose.Tagged(text, "MREF"),
            ReturnCode = isReturn ? ReturnReason.In(text) ?? ReturnCodeOf(Of(key => key == 34)) : null,
        };
    }

    private static string ReturnCodeOf(string? subfield) =>
        (int.TryParse(subfield, out var number) ? ReturnCodes.ElementAtOrDefault(number - 901) : null) ?? ReturnReason.NotGiven;

    // Banks do write 30 February.
    private static DateOnly? DayOf(int year, string monthAndDay)
    {
        var (month, day) = int.TryParse(monthAndDay, out var number) ? Math.DivRem(number, 100) : default;
        return month is >= 1 and <= 12 && day is >= 1 and <= 31
            ? new(year, month, Math.Min(day, DateTime.DaysInMonth(year, month)))
            : null;
    }

    private static decimal AmountOf(string text) => decimal.Parse(text.Replace(',', '.') + "0", CultureInfo.InvariantCulture);

    private static RuleViolationException Unreadable(string body) =>
        StatementFile.Refusal(
            "damaged_file",
            Phrase.Of(
                "An entry of this statement lacks its date or amount, or Mila cannot read it: “{0}”.", body[..Math.Min(body.Length, 40)]));

    [GeneratedRegex(@"^:(2[0158]C?|6[0-5][FM]?|86):(.*(?:\n(?!:(?:2[0158]C?|6[0-5][FM]?|86):|-\s*$).*)*)", RegexOptions.Multiline)]
    private static partial Regex Fields();

    [GeneratedRegex(@"^([CD])[0-9]{6}([A-Z]{3})([0-9]{1,13},[0-9]{0,2})")]
    private static partial Regex BalanceLine();

    [GeneratedRegex(@"^(?<year>[0-9]{2})(?<value>[0-9]{4})(?<booked>[0-9]{4})?(?<mark>R?[CD])[A-Z]?(?<amount>[0-9]{1,13},[0-9]{0,2})[A-Z]")]
    private static partial Regex EntryLine();

    [GeneratedRegex(@"\?([0-9]{2})(.*?)(?=\?[0-9]{2}|$)")]
    private static partial Regex Subfields();
}
