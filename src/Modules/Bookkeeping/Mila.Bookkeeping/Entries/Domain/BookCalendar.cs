namespace Mila.Bookkeeping.Entries.Domain;

/// <summary>That a year's entries can no longer change. Years are closed in their order.</summary>
/// <param name="BooksStart">The day that the opening balances were of, which can no longer change either.</param>
/// <param name="OpenFees">On its last day, as its report gave them when it was closed.</param>
internal sealed record ClosedYear(int Year, DateOnly ClosedOn, DateOnly BooksStart, decimal OpenFees, int MembersOwing);

internal sealed record YearChanged(int Year, bool IsClosed) : IDomainEvent;

/// <summary>Which days the books take entries for.</summary>
internal sealed record BookCalendar(DateOnly Start, int? LastClosedYear, DateOnly Today)
{
    public static Error Off { get; } =
        Error.Conflict("books_off", Phrase.Of("The club keeps no books in Mila. To begin, set their first day in the settings."));

    public DateOnly FirstOpenDay => LastClosedYear is { } year ? new(year + 1, 1, 1) : Start;

    /// <summary>Oldest first.</summary>
    public IEnumerable<int> Years => Enumerable.Range(Start.Year, Math.Max(Today.Year - Start.Year, 0) + 1);

    /// <summary>Null while the first open year is running.</summary>
    public int? YearToClose => FirstOpenDay.Year < Today.Year ? FirstOpenDay.Year : null;

    public static Error Closed(int year, string? field = null) => new(
        ErrorKind.Conflict,
        "year_closed",
        Phrase.Of("The books of {0} are closed. Enter a correction in the open year instead.", $"{year}"),
        field);

    public static Result<(DateOnly From, DateOnly Until)> DaysOf(int year) => year is >= 1900 and <= 2199
        ? (new DateOnly(year, 1, 1), new DateOnly(year, 12, 31))
        : Error.Invalid("year", "implausible_year", Phrase.Of("{0} is no year of the books. Write it like 2025.", $"{year}"));

    public bool IsClosed(int year) => year <= LastClosedYear;

    public Error? ObjectionToClosing(int year)
    {
        if (IsClosed(year))
        {
            return Error.Conflict("year_closed", Phrase.Of("The books of {0} are closed already.", $"{year}"));
        }

        if (year != FirstOpenDay.Year)
        {
            return Error.Conflict(
                "other_year_first", Phrase.Of("Years are closed in their order. The next is {0}.", $"{FirstOpenDay.Year}"));
        }

        return YearToClose is null ? Error.Conflict("year_running", Phrase.Of("{0} can be closed once it is over.", $"{year}")) : null;
    }

    /// <summary>Why no entry can be typed for that day, if so.</summary>
    public Error? FaultOf(DateOnly day, string field = "date")
    {
        if (day < Start)
        {
            return Error.Invalid(field, "before_books", Phrase.Of("{0:d} lies before {1:d}, when the books begin.", day, Start));
        }

        if (day > Today)
        {
            return Error.Invalid(field, "in_future", Phrase.Of("{0:d} lies in the future. Enter money on the day that it is paid.", day));
        }

        return IsClosed(day.Year) ? Closed(day.Year, field) : null;
    }
}
