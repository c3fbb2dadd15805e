namespace Mila.MembershipFees.FeeTypes.Domain;

/// <summary>The value is the length in months.</summary>
internal enum Interval
{
    Monthly = 1,
    Quarterly = 3,
    HalfYearly = 6,
    Yearly = 12,
}

/// <summary>The cycle calendar: months, quarters, halves and years, all counted from 1 January.</summary>
internal readonly record struct Period(DateOnly Start, DateOnly End)
{
    public DateOnly DayAfter => End.AddDays(1);

    public static Period Holding(DateOnly day, Interval interval)
    {
        var months = (int)interval;
        var start = new DateOnly(day.Year, ((day.Month - 1) / months * months) + 1, 1);
        return new(start, start.AddMonths(months).AddDays(-1));
    }

    public static bool StartsOn(DateOnly day, Interval interval) => Holding(day, interval).Start == day;

    public bool Overlaps(Period other) => Start <= other.End && other.Start <= End;

    /// <summary>As people say it: 2024, Q2 2024, March 2024.</summary>
    public Phrase Name => (End.Month - Start.Month + 1) switch
    {
        1 => new("{0:MMMM yyyy}", [Start]),
        3 => Phrase.Of("Q{0} {1}", End.Month / 3, Start.Year),
        6 => Phrase.Of("Half-year {0}/{1}", End.Month / 6, Start.Year),
        _ => Phrase.Verbatim(Start.Year),
    };
}
