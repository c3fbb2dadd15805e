using System.Globalization;
using System.Text.RegularExpressions;

namespace Mila.SharedKernel.Files.Tables.Reading;

/// <summary>The days that a cell can mean: one, a month or a year.</summary>
public readonly record struct LooseDate(DateOnly First, DateOnly Last)
{
    public bool IsExact => First == Last;
}

/// <summary>Reads what people put for a date when they do not know the day, and what spreadsheets make of that.</summary>
public sealed partial class LooseDateReader(DateReader exact)
{
    // As serial numbers these are days of 1905, and from 1927 to 2099.
    private const int FirstYear = 1900;
    private const int LastYear = 2100;
    private const int FirstSerial = 10_000;
    private const int LastSerial = 73_050;

    /// <summary><c>14.03.</c> and <c>14. Mrz</c>.</summary>
    public static bool LacksYear(string text) =>
        DayAndMonth().Match(text) is { Success: true } match
        && (!match.Groups["name"].Success || DateReader.MonthNamed(match.Groups["name"].Value) > 0);

    /// <param name="cell">Not empty.</param>
    public Result<LooseDate> Read(TableCell cell)
    {
        var serial = cell.Typed is DateOnly typed ? (int)typed.ToDateTime(default).ToOADate() : 0;
        if (serial is >= FirstYear and <= LastYear)
        {
            return WholeYear(serial);
        }

        var read = exact.Read(cell);
        if (!read.Failed)
        {
            return Day(read.Value!.Value);
        }

        return ReadLoosely(cell.Text!) is { } loose ? loose : read.Errors[0];
    }

    private static LooseDate Day(DateOnly day) => new(day, day);

    private static LooseDate WholeYear(int year) => new(new(year, 1, 1), new(year, 12, 31));

    private static int Number(Group digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    private LooseDate? ReadLoosely(string text)
    {
        if (Loose().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        if (parts["serial"].Success)
        {
            var serial = Number(parts["serial"]);
            return serial is >= FirstSerial and <= LastSerial ? Day(DateOnly.FromDateTime(DateTime.FromOADate(serial))) : null;
        }

        if (!parts["name"].Success && !parts["month"].Success)
        {
            return WholeYear(Number(parts["year"]));
        }

        var month = parts["name"].Success ? DateReader.MonthNamed(parts["name"].Value) : Number(parts["month"]);
        if (month is < 1 or > 12)
        {
            return null;
        }

        var year = parts["year"].Length == 2 ? exact.WithCentury(Number(parts["year"]), month, 1) : Number(parts["year"]);
        return new(new(year, month, 1), new(year, month, DateTime.DaysInMonth(year, month)));
    }

    // 3/05 is left out: it could be a day and a month.
    [GeneratedRegex("""
        ^((ca\.?|etwa|um|seit|ab|bis|ende|about)\ )?
        (
            (?<year>(19|20)[0-9]{2})
          | (?<serial>[0-9]{5})([.,]0+)?
          | (?<month>[0-9]{1,2})[-./]\ ?(?<year>(19|20)[0-9]{2}|3[2-9]|[4-9][0-9])
          | (?<year>(19|20)[0-9]{2})-(?<month>[0-9]{2})
          | (?<name>\p{L}{3,9})[-./\ ]{1,2}(?<year>(19|20)[0-9]{2}|[0-9]{2})
        )\z
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase)]
    private static partial Regex Loose();

    [GeneratedRegex(@"^[0-3]?[0-9](\. ?[01]?[0-9]\.?|[-. ]{1,2}(?<name>\p{L}{3,9})\.?)\z")]
    private static partial Regex DayAndMonth();
}
