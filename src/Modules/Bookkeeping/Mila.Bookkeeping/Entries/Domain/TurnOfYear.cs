namespace Mila.Bookkeeping.Entries.Domain;

/// <summary>A recurring item that is due and paid from 22 December to 10 January counts for the year it is for (§ 11 EStG).</summary>
internal static class TurnOfYear
{
    /// <returns>Null if an entry of that day can only count for its own year.</returns>
    public static int? OtherYearOf(DateOnly day) => day switch
    {
        { Month: 12, Day: >= 22 } => day.Year + 1,
        { Month: 1, Day: <= 10 } => day.Year - 1,
        _ => null,
    };

    /// <summary>The day itself, or the nearest one of the other year.</summary>
    public static Result<DateOnly> CountingDay(DateOnly day, int year)
    {
        if (year == day.Year)
        {
            return day;
        }

        if (year != OtherYearOf(day))
        {
            return Error.Invalid("year", "other_year", Phrase.Of(
                "Only an entry from 22 December to 10 January can count for the year next to it. This one is of {0:d}.", day));
        }

        return year > day.Year ? new DateOnly(year, 1, 1) : new DateOnly(year, 12, 31);
    }
}
