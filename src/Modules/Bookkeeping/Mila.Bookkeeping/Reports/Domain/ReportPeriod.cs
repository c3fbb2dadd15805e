using Mila.Bookkeeping.Entries.Domain;

namespace Mila.Bookkeeping.Reports.Domain;

internal sealed record ReportPeriod(DateOnly From, DateOnly Until)
{
    public bool IsOneYear => From is { Month: 1, Day: 1 } && Until == new DateOnly(From.Year, 12, 31);

    /// <summary>The same days a year earlier. The last of February stays the last.</summary>
    public ReportPeriod YearBefore => new(From.AddYears(-1), Until.AddDays(1).AddYears(-1).AddDays(-1));

    public Phrase Name => IsOneYear ? Phrase.Verbatim($"{From.Year}") : Phrase.Of("{0:d} to {1:d}", From, Until);

    public string FileName => IsOneYear ? $"{From.Year}" : $"{From:O}_{Until:O}";

    public static Result<ReportPeriod> OfYear(int year) => BookCalendar.DaysOf(year).Map(days => new ReportPeriod(days.From, days.Until));

    public static Result<ReportPeriod> Of(DateOnly from, DateOnly until)
    {
        if ((Dates.Implausible(from, "from") ?? Dates.Implausible(until, "until")) is { } implausible)
        {
            return implausible;
        }

        return from <= until
            ? new ReportPeriod(from, until)
            : Error.Invalid("until", "ends_before_start", Phrase.Of("The period ends on {0:d}, before it begins.", until));
    }
}
