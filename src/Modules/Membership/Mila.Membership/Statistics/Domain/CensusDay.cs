namespace Mila.Membership.Statistics.Domain;

internal static class CensusDay
{
    /// <summary>Associations ask for 1 January, and clubs prepare the report in December.</summary>
    public static DateOnly Proposed(DateOnly today) => new(today.AddMonths(1).Year, 1, 1);

    /// <summary>The proposed day if none is typed.</summary>
    public static Result<DateOnly> Read(string? typed, DateOnly today) =>
        TypedText.Line(typed) is { } text ? Dates.Parse(text, "day") : Proposed(today);
}
