using System.Globalization;

namespace Mila.SharedKernel;

public static class Dates
{
    private const int FirstYear = 1900;
    private const int LastYear = 2199;

    /// <summary>Reads <c>2024-03-15</c> and <c>15.03.2024</c>, the two spellings that cannot be misread.</summary>
    public static Result<DateOnly> Parse(string? text, string? field) =>
        DateOnly.TryParseExact(text?.Trim(), ["yyyy-MM-dd", "d.M.yyyy"], CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date
            : Error.Invalid(field, "invalid_date", Phrase.Of("“{0}” is not a date. Write it like 2024-03-15.", text));

    /// <summary>A mistyped year, such as 0224, would bill centuries.</summary>
    public static Error? Implausible(DateOnly? date, string field) => date?.Year is < FirstYear or > LastYear
        ? Error.Invalid(
            field, "implausible_date", Phrase.Of("Please check the year of {0:d}: Mila takes {1} to {2}.", date, FirstYear, LastYear))
        : null;

    public static DateOnly Earlier(DateOnly one, DateOnly? other) => other < one ? other.Value : one;

    public static DateOnly Later(DateOnly one, DateOnly? other) => other > one ? other.Value : one;
}
