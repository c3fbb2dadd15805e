using System.Globalization;
using System.Text.RegularExpressions;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Statements.Domain;

namespace Mila.Payments.Statements.Infrastructure;

/// <summary>SWIFT MT940, with the German banks' structured field 86.</summary>
internal static partial class Mt940
{
    private const int FullSubfield = 27;

    // A line holds 65 characters, at some banks with its tag.
    private const int FullLine = 61;

    // Subfield 34 of a returned debit.
    private static readonly Dictionary<string, string> ReturnCodes =
        ("901=AC01 902=AC04 903=AC06 904=AG01 905=AG02 906=AM04 907=AM05 908=BE04 909=MD01 910=MD02 911=FF01 912=MD06 913=MD07 914=MS03 "
            + "915=RC01 916=TM01 917=RR01 918=SL01 919=FOCR 930=AC13 931=FF05")
        .Split(' ')
        .ToDictionary(pair => pair[..3], pair => pair[4..]);

    /// <summary>The tags start lines, so a table that holds them in a purpose is not taken for one.</summary>
    public static bool IsStartOfOne(string text) =>
        text.Contains(":20:", StringComparison.Ordinal) && Mt940Fields.In(text).Any(field => field.Tag == "25");

    public static int CountEntries(string text) => text.AsSpan().Count(":61:");

    public static Statement Read(string text, StatementBudget budget)
    {
        var statement = new Statement("mt940");
        var (balances, currency) = (new BalanceCheck(statement, budget), "");
        string? account = null;
        budget.AddEntries(CountEntries(text));
        foreach (var (tag, body, details) in WithDetails(Mt940Fields.In(text)))
        {
            if (tag == "25")
            {
                account = BankText.Account(body);
            }
            else if (tag is "60F" or "60M")
            {
                (balances.Opening, currency) = Balance(body);
                balances.Cover(DayOfBalance(body));
            }
            else if (tag is "62F" or "62M")
            {
                balances.Closing = Balance(body).Amount;
                balances.Cover(DayOfBalance(body));
                balances.EndStatement();
            }
            else if (tag == "61")
            {
                statement.Add(Entry(body, details, currency, account));
            }
        }

        // Every whole statement ends with its closing balance. A fragment in another currency is refused for that instead.
        return (balances.Opening is null && currency.Length > 0) || currency is not ("EUR" or "")
            ? statement
            : throw StatementFile.Refusal(
                "damaged_file", Phrase.Of("This MT940 file is cut off: its closing balance is missing. Please download it again."));
    }

    // A field's details are the field 86 right after it.
    private static IEnumerable<(string Tag, string Body, string Details)> WithDetails(IEnumerable<(string Tag, string Body)> fields)
    {
        var before = (Tag: "", Body: "");
        foreach (var field in fields.Append((Tag: "", Body: "")))
        {
            yield return (before.Tag, before.Body, field.Tag == "86" ? field.Body : "");
            before = field;
        }
    }

    private static (decimal Amount, string Currency) Balance(string body) => BalanceLine().Match(body) is { Success: true } line
        ? (AmountOf(line.Groups[3].Value) * (line.Groups[1].Value == "D" ? -1 : 1), line.Groups[2].Value)
        : throw new RuleViolationException(StatementFile.Unreadable(body));

    private static DateOnly? DayOfBalance(string body) =>
        DateOnly.TryParseExact(
            $"20{string.Concat(body.TrimStart().Skip(1).Take(6))}", "yyyyMMdd", CultureInfo.InvariantCulture, default, out var day)
            ? day
            : null;

    private static Result<BankEntry> Entry(string body, string details, string currency, string? account)
    {
        var line = EntryLine().Match(body);
        if (!line.Success
            || DayOf(2000 + int.Parse(line.Groups["year"].Value, CultureInfo.InvariantCulture), line.Groups["value"].Value)
                is not { } valueDate)
        {
            return StatementFile.Unreadable(body);
        }

        // A reversed credit takes money out, and a reversed debit brings it back.
        var mark = line.Groups["mark"].Value;
        var amount = AmountOf(line.Groups["amount"].Value) * (mark is "D" or "RC" ? -1 : 1);
        var bookedOn = Enumerable.Range(valueDate.Year - 1, 3).Select(year => DayOf(year, line.Groups["booked"].Value)).OfType<DateOnly>()
            .DefaultIfEmpty(valueDate).MinBy(day => Math.Abs(day.DayNumber - valueDate.DayNumber));
        var signs = new BankSigns { IsMarkedAsReversal = mark is "RC" or "RD", Remarks = body[line.Length..] };
        return new BankEntry(bookedOn, amount, currency, null, [Payment(amount, details, signs)])
        {
            Account = account,
            HasOnlyValueDay = !line.Groups["booked"].Success,
        };
    }

    private static BankPayment Payment(decimal amount, string details, BankSigns signs)
    {
        var unwrapped = details.Replace("\n", "");
        var parts = Subfields()
            .Matches(unwrapped)
            .Select(part => (Key: int.Parse(part.Groups[1].Value, CultureInfo.InvariantCulture), part.Groups[2].Value))
            .ToList();
        string? Of(Func<int, bool> keys) =>
            BankText.Join(parts.Where(part => keys(part.Key)).Select(part => part.Value), length => length >= FullSubfield);

        var text = parts.Count == 0
            ? BankText.Join(details.Split('\n'), length => length >= FullLine)
            : Of(key => key is (>= 20 and <= 29) or (>= 60 and <= 63));
        var payment = new BankPayment(amount, Of(key => key is 32 or 33), Of(key => key == 31), BankText.Tagged(text, "SVWZ") ?? text)
        {
            Kind = Of(key => key == 0),
            References = text,
            MandateReference = BankText.MandateReferenceIn(text),
        };
        return (signs with
        {
            BusinessCode = BusinessCode().Match(unwrapped) is { Success: true } code ? code.Value : null,
            ReturnCode = ReturnReason.CodeIn(text) ?? ReturnCodes.GetValueOrDefault(Of(key => key == 34) ?? ""),
        }).ApplyTo(payment);
    }

    // Banks do write 30 February.
    private static DateOnly? DayOf(int year, string monthAndDay)
    {
        var (month, day) = int.TryParse(monthAndDay, out var number) ? Math.DivRem(number, 100) : default;
        return month is >= 1 and <= 12 && day is >= 1 and <= 31
            ? new(year, month, Math.Min(day, DateTime.DaysInMonth(year, month)))
            : null;
    }

    private static decimal AmountOf(string text) => decimal.Parse(text.Replace(',', '.'), CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^[0-9]{3}(?=\?|$)")]
    private static partial Regex BusinessCode();

    [GeneratedRegex(@"^([CD])[0-9]{6}([A-Z]{3})([0-9]{1,13}(?:,[0-9]{0,2})?)")]
    private static partial Regex BalanceLine();

    [GeneratedRegex(
        "^(?<year>[0-9]{2})(?<value>[0-9]{4})((?<booked>[0-9]{4})| {4})?(?<mark>R?[CD])[A-Z]?(?<amount>[0-9]{1,13}(,[0-9]{0,2})?)[A-Z]")]
    private static partial Regex EntryLine();

    [GeneratedRegex(@"\?([0-9]{2})(.*?)(?=\?[0-9]{2}|$)")]
    private static partial Regex Subfields();
}
