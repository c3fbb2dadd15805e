using System.Globalization;

namespace Mila.Membership.Register.Domain;

internal sealed class CustomValue(Guid memberId, Guid fieldId) : IRowOfMember
{
    public const int MaxLength = 10_000;

    public Guid MemberId { get; } = memberId;

    public Guid FieldId { get; } = fieldId;

    public string Text { get; private set; } = "";

    /// <summary>What whole numbers, dates and yes/no are sorted and compared by.</summary>
    public long? Number { get; private set; }

    public static long? NumberOf(string text, FieldType type) => Typed(text, type) switch
    {
        long number => number,
        DateOnly date => date.DayNumber,
        bool flag => flag ? 1 : 0,
        _ => null,
    };

    /// <summary>The value behind a stored text.</summary>
    public static object Typed(string text, FieldType type) => type switch
    {
        FieldType.Integer => long.Parse(text, CultureInfo.InvariantCulture),
        FieldType.Boolean => text == "true",
        FieldType.Date => DateOnly.ParseExact(text, "O", CultureInfo.InvariantCulture),
        _ => text,
    };

    /// <summary>The text to store for what was typed; null for nothing.</summary>
    public static Result<string?> Parse(string? typed, CustomField field)
    {
        if ((field.Type == FieldType.String ? TypedText.Lines(typed) : TypedText.Line(typed)) is not { } text)
        {
            return Result<string?>.Success(null);
        }

        return text.Length > MaxLength
            ? FieldErrors.TooLong(field.Path, MaxLength)
            : Parse(text, field.Type, field.Path, field.Choices).Map<string?>(value => value);
    }

    public static Result<string> Parse(string text, FieldType type, string path, IReadOnlyList<string> choices) => type switch
    {
        FieldType.Integer => long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number)
            ? number.ToString(CultureInfo.InvariantCulture)
            : Error.Invalid(path, "invalid_integer", Phrase.Of("“{0}” is not a whole number.", text)),
        FieldType.Boolean => text.ToLowerInvariant() switch
        {
            "true" or "yes" => "true",
            "false" or "no" => "false",
            _ => FieldErrors.NotOneOf(path, text, ["true", "false"]),
        },
        FieldType.Date => Dates.Parse(text, path).Map(date => date.ToString("O", CultureInfo.InvariantCulture)),
        FieldType.Email => EmailAddress.Parse(text, path).Map(address => address.Value),
        FieldType.Choice => choices.FirstOrDefault(choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase)) is { } choice
            ? choice
            : FieldErrors.NotOneOf(path, text, choices),
        _ => text,
    };

    public void Set(string text, FieldType type) => (Text, Number) = (text, NumberOf(text, type));
}
