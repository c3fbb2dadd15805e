namespace Mila.MembershipFees.FeeTypes.Domain;

/// <summary>The value is the length in months.</summary>
internal enum Interval
{
    Monthly = 1,
    Quarterly = 3,
    HalfYearly = 6,
    Yearly = 12,
}

/// <summary>Whole months, from the first day of one to the last day of another.</summary>
internal readonly record struct Period(DateOnly Start, DateOnly End)
{
    public DateOnly DayAfter => End.AddDays(1);

    public int Months => ((End.Year - Start.Year) * 12) + End.Month - Start.Month + 1;

    /// <summary>Of a cycle's period, which is always one interval long.</summary>
    public Interval Interval => (Interval)Months;

    /// <summary>As people say it: 2024, 2024/25, Q2 2024, March 2024.</summary>
    public Phrase Name => Months switch
    {
        1 => new("{0:MMMM yyyy}", [Start]),
        3 when End.Month % 3 == 0 => Phrase.Of("Q{0} {1}", End.Month / 3, Start.Year),
        6 when End.Month % 6 == 0 => Phrase.Of("Half-year {0}/{1}", End.Month / 6, Start.Year),
        12 when End.Month == 12 => Phrase.Verbatim(Start.Year),
        12 => new("{0}/{1:00}", [Start.Year, End.Year % 100]),
        _ => new("{0:MMM yyyy} – {1:MMM yyyy}", [Start, End]),
    };

    /// <param name="yearStarts">The month from which quarters, halves and years are counted.</param>
    public static Period Holding(DateOnly day, Interval interval, int yearStarts = 1)
    {
        var months = (int)interval;
        var monthsSinceStart = (day.Month - yearStarts + 12) % months;
        var start = new DateOnly(day.Year, day.Month, 1).AddMonths(-monthsSinceStart);
        return new(start, start.AddMonths(months).AddDays(-1));
    }

    public static bool StartsOn(DateOnly day, Interval interval, int yearStarts = 1) => Holding(day, interval, yearStarts).Start == day;

    public bool Holds(DateOnly day) => Start <= day && day <= End;

    public bool Overlaps(Period other) => Start <= other.End && other.Start <= End;

    /// <summary>The first day of each of its months.</summary>
    public IEnumerable<DateOnly> EachMonth() => Enumerable.Range(0, Months).Select(Start.AddMonths);
}
