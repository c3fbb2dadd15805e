namespace Mila.Membership.Leaving.Domain;

/// <summary>The days on which a membership may end.</summary>
internal enum NoticeTarget
{
    AnyDay,
    Month,
    Quarter,
    HalfYear,
    FeeYear,
}

internal enum NoticeUnit
{
    Months,
    Weeks,
}

/// <summary>What the statutes say: so many weeks or months of notice, to the end of a period.</summary>
internal sealed record NoticeRule(NoticeTarget Target, int Length, NoticeUnit Unit)
{
    public bool IsStated => Target != NoticeTarget.AnyDay || Length > 0;

    /// <summary>The day of receipt does not count, so three months to the end of the year must arrive by 30 September.</summary>
    /// <param name="feeYearStarts">The month in which the member's fee year begins.</param>
    public DateOnly LastDayFor(DateOnly receivedOn, int feeYearStarts)
    {
        var earliest = Unit == NoticeUnit.Weeks ? receivedOn.AddDays(7 * Length) : receivedOn.AddMonths(Length);
        return Target switch
        {
            NoticeTarget.Month => EndOfPeriodHolding(earliest, months: 1, firstMonth: 1),
            NoticeTarget.Quarter => EndOfPeriodHolding(earliest, months: 3, firstMonth: 1),
            NoticeTarget.HalfYear => EndOfPeriodHolding(earliest, months: 6, firstMonth: 1),
            NoticeTarget.FeeYear => EndOfPeriodHolding(earliest, months: 12, feeYearStarts),
            _ => earliest,
        };
    }

    public Phrase Describe()
    {
        var length = Unit == NoticeUnit.Weeks
            ? Phrase.Count(Length, "{0} week of notice", "{0} weeks of notice")
            : Phrase.Count(Length, "{0} month of notice", "{0} months of notice");
        return Phrase.Join(", ", [Length == 0 ? Phrase.Of("No period of notice") : length, Target.Label()]);
    }

    private static DateOnly EndOfPeriodHolding(DateOnly day, int months, int firstMonth)
    {
        var monthsGone = (day.Month - firstMonth + 12) % months;
        return new DateOnly(day.Year, day.Month, 1).AddMonths(months - monthsGone).AddDays(-1);
    }
}
