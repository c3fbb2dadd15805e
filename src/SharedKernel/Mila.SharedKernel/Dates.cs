using System.Globalization;

namespace Mila.SharedKernel;

public static class Dates
{
    /// <summary>Reads <c>2024-03-15</c> and <c>15.03.2024</c>, the two spellings that cannot be misread.</summary>
    public static Result<DateOnly> Parse(string? text, string? field) =>
        DateOnly.TryParseExact(text?.Trim(), ["yyyy-MM-dd", "d.M.yyyy"], CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date
            : Error.Invalid(field, "invalid_date", Phrase.Of("“{0}” is not a date. Write it like 2024-03-15.", text));

    public static DateOnly Earlier(DateOnly one, DateOnly? other) => other < one ? other.Value : one;

    public static DateOnly Later(DateOnly one, DateOnly? other) => other > one ? other.Value : one;
}
