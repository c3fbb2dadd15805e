using System.Globalization;
using System.Text.RegularExpressions;

namespace Mila.SharedKernel.Files.Tables.Reading;

/// <summary>Reads the dates of one column. A time after the date is ignored.</summary>
/// <param name="order">The column's <see cref="TableColumn.DateOrder"/>, or the user's answer.</param>
/// <param name="neverInFuture">For birth and join dates: a two-digit year means today at the latest. Otherwise up to 20 years on.</param>
public sealed partial class DateReader(DateOrder order, DateOnly today, bool neverInFuture = false)
{
    private const int YearsAhead = 20;

    private static readonly Dictionary<string, int> Months = new[]
    {
        "jan januar january jaenner", "feb februar february feber", "mar maer mrz maerz marz march", "apr april", "mai may",
        "jun juni june", "jul juli july", "aug august", "sep sept september", "okt oct oktober october", "nov november",
        "dez dec dezember december",
    }.SelectMany((names, index) => names.Split(' ').Select(name => (name, index + 1))).ToDictionary();

    /// <returns>Null for an empty cell.</returns>
    public Result<DateOnly?> Read(TableCell cell)
    {
        if (cell.Text is null || cell.Typed is DateOnly)
        {
            return (DateOnly?)cell.Typed;
        }

        if (Date().Match(cell.Text) is not { Success: true } match)
        {
            return NotADate(cell);
        }

        var (day, month) = (Number(match, "day"), Number(match, "month"));
        if (match.Groups["name"] is { Success: true } name)
        {
            month = MonthNamed(name.Value);
        }
        else if (match.Groups["first"].Success)
        {
            var (first, second) = (Number(match, "first"), Number(match, "second"));
            var known = order is DateOrder.DayFirst or DateOrder.MonthFirst ? order : OrderOf(first, second);
            if (known == DateOrder.Undecidable)
            {
                return Error.Invalid(null, "ambiguous_date", Phrase.Of(
                    "“{0}” could have the day or the month first. Choose the order, or write it like 2024-03-15.", cell.Excerpt));
            }

            (day, month) = known == DateOrder.MonthFirst ? (second, first) : (first, second);
        }

        var year = match.Groups["year"].Length == 2 ? WithCentury(Number(match, "year"), month, day) : Number(match, "year");
        var exists = month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return exists ? new DateOnly(year, month, day) : NotADate(cell);
    }

    /// <returns>0 if it is no month.</returns>
    internal static int MonthNamed(string name) => Months.GetValueOrDefault(HeaderName.Normalize(name));

    internal static DateOrder OrderOf(string text) =>
        text.AsSpan().IndexOfAny('/', '-') is > 0 && Date().Match(text) is { Success: true } match && match.Groups["first"].Success
            ? OrderOf(Number(match, "first"), Number(match, "second"))
            : DateOrder.Irrelevant;

    private static DateOrder OrderOf(int first, int second) => (first, second) switch
    {
        ( > 12 and <= 31, >= 1 and <= 12) => DateOrder.DayFirst,
        ( >= 1 and <= 12, > 12 and <= 31) => DateOrder.MonthFirst,
        ( >= 1 and <= 12, >= 1 and <= 12) when first != second => DateOrder.Undecidable,
        _ => DateOrder.Irrelevant,
    };

    internal int WithCentury(int twoDigits, int month, int day)
    {
        var latest = neverInFuture ? today : today.AddYears(YearsAhead);
        var year = (latest.Year / 100 * 100) + twoDigits;
        return (year, month, day).CompareTo((latest.Year, latest.Month, latest.Day)) > 0 ? year - 100 : year;
    }

    private static int Number(Match match, string group) =>
        match.Groups[group] is { Success: true } digits ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : 0;

    private static Error NotADate(TableCell cell) =>
        Error.Invalid(null, "invalid_date", Phrase.Of("“{0}” is not a date. Write it like 15.03.2024 or 2024-03-15.", cell.Excerpt));

    // 24-03-15 is left out on purpose: its year could stand at either end.
    [GeneratedRegex("""
        ^(\p{L}{2,10}\.?,\ )?
        (
            (?<year>[1-9][0-9]{3})(?<sign>[-/.])(?<month>[0-9]{1,2})\k<sign>(?<day>[0-9]{1,2})
          | (?<year>(19|20)[0-9]{2})(?<month>[0-9]{2})(?<day>[0-9]{2})
          | (?<first>[0-9]{1,2})-(?<second>[0-9]{1,2})-(?<year>[1-9][0-9]{3})
          | (
                (?<day>[0-9]{1,2})\.\ ?(?<month>[0-9]{1,2})\.\ ?
              | (?<first>[0-9]{1,2})/(?<second>[0-9]{1,2})/
              | (?<day>[0-9]{1,2})(st|nd|rd|th)?[-.\ ]{1,2}(?<name>\p{L}{3,9})[-.,\ ]{1,2}
              | (?<name>\p{L}{3,9})\.?\ (?<day>[0-9]{1,2})(st|nd|rd|th)?,?\x20
            )(?<year>[1-9][0-9]{3}|[0-9]{2})
        )
        ((T|,?\ +)[0-9]{1,2}:[0-9]{2}(:[0-9]{2}([.,][0-9]+)?)?(\ ?(AM|PM|Uhr))?(\ ?(Z|UTC|[-+][0-9]{2}(:?[0-9]{2})?))?)?\z
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase)]
    private static partial Regex Date();
}
