namespace Mila.Payments.Banking.Domain;

/// <summary>The days on which euro payments are settled.</summary>
internal static class TargetCalendar
{
    /// <summary>A bank takes a file at most this many days before its due date, and a payer is told at least as early.</summary>
    public const int NoticeDays = 14;

    public static bool IsOpen(DateOnly day) =>
        day.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday)
        && (day.Month, day.Day) is not ((1, 1) or (5, 1) or (12, 25) or (12, 26))
        && day.DayNumber - Easter(day.Year).DayNumber is not (-2 or 1);

    public static DateOnly OnOrAfter(DateOnly day) => IsOpen(day) ? day : OnOrAfter(day.AddDays(1));

    public static Error? FaultOf(DateOnly collectOn, DateOnly today)
    {
        // The payer's bank needs the file one TARGET day before.
        var earliest = OnOrAfter(OnOrAfter(today).AddDays(1));
        if (collectOn < earliest)
        {
            return Error.Invalid(
                "collect_on", "too_early", Phrase.Of("{0:d} is too early: the earliest due date is {1:d}.", collectOn, earliest));
        }

        return FaultOfSettlement(collectOn, today, "collect_on");
    }

    /// <summary>What speaks against a coming day, for a debit as for a transfer.</summary>
    public static Error? FaultOfSettlement(DateOnly day, DateOnly today, string field)
    {
        if (day > today.AddYears(1))
        {
            return Error.Invalid(field, "too_late", Phrase.Of("{0:d} is more than a year ahead.", day));
        }

        return IsOpen(day)
            ? null
            : Error.Invalid(field, "not_a_target_day", Phrase.Of(
                "Banks settle nothing on {0:d}. Their next working day is {1:d}.", day, OnOrAfter(day)));
    }

    // Lichtenberg's form of Gauss's rule.
    private static DateOnly Easter(int year)
    {
        var (leapShift, golden) = (((3 * (year / 100)) + 3) / 4, year % 19);
        var seed = ((19 * golden) + 15 + leapShift - (((8 * (year / 100)) + 13) / 25)) % 30;
        var fullMoon = new DateOnly(year, 3, 21).AddDays(seed - ((seed + (golden / 11)) / 29));
        return fullMoon.AddDays(7 - (int)fullMoon.DayOfWeek);
    }
}
