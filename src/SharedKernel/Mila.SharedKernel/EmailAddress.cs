using System.Text.RegularExpressions;

namespace Mila.SharedKernel;

/// <summary>A valid e-mail address. It keeps its spelling and compares without case.</summary>
public sealed partial record EmailAddress
{
    public const int MinLength = 5;
    public const int MaxLength = 254;

    private EmailAddress(string value) => Value = value;

    public string Value { get; }

    /// <summary>What uniqueness and look-ups compare.</summary>
    public string Key => KeyOf(Value);

    public static string KeyOf(string address) => address.ToLowerInvariant();

    /// <param name="allowLocalHost">Accepts a domain without a dot, as in <c>admin@localhost</c>.</param>
    public static Result<EmailAddress> Parse(string? typed, string field = "email", bool allowLocalHost = false)
    {
        var text = TypedText.Line(typed);
        if (text is null)
        {
            return Error.Invalid(field, "required", Phrase.Of("Please enter an e-mail address."));
        }

        if (text.Length > MaxLength)
        {
            return FieldErrors.TooLong(field, MaxLength);
        }

        var hasDottedDomain = text.LastIndexOf('.') > text.LastIndexOf('@');
        return text.Length >= MinLength && Shape().IsMatch(text) && (hasDottedDomain || allowLocalHost)
            ? new EmailAddress(text)
            : Error.Invalid(field, "invalid_email", Phrase.Of("“{0}” is not an e-mail address. One looks like name@example.org.", text));
    }

    public bool Equals(EmailAddress? other) => Key == other?.Key;

    public override int GetHashCode() => Key.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => Value;

    // RFC 5322's dot-atom before the @ and host name labels after it, both widened to the letters of any script.
    [GeneratedRegex("""
        ^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+(\.[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+)*
        @(?!-)[\p{L}\p{M}\p{N}-]{1,63}(?<!-)(\.(?!-)[\p{L}\p{M}\p{N}-]{1,63}(?<!-))*\z
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Shape();
}
