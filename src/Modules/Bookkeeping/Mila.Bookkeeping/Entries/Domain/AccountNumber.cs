namespace Mila.Bookkeeping.Entries.Domain;

/// <summary>A number in the tax adviser's chart of accounts.</summary>
internal static class AccountNumber
{
    public const int MinLength = 4;
    public const int MaxLength = 8;

    public static Result<string> Check(string? typed) => TypedText.Line(typed) switch
    {
        null => FieldErrors.Required("number"),
        { Length: >= MinLength and <= MaxLength } number when number.All(char.IsAsciiDigit) => number,
        var other => Error.Invalid("number", "invalid_number", Phrase.Of(
            "“{0}” is not an account number. It has {1} to {2} digits, like 63000.", other, MinLength, MaxLength)),
    };
}
