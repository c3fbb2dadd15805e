using System.Text.RegularExpressions;

namespace Mila.Membership.Register.Domain;

/// <summary>What a custom field's values must be like beyond their type: a range for numbers and dates, a pattern for text.</summary>
/// <param name="Min">Written as a value is stored, like <paramref name="Max"/>. Both belong to the range.</param>
/// <param name="Pattern">A regular expression that the whole value must match.</param>
/// <param name="PatternHint">The pattern in words, or an example.</param>
internal sealed record ValueLimits(string? Min = null, string? Max = null, string? Pattern = null, string? PatternHint = null)
{
    public const int MaxPatternLength = 200;

    private static readonly TimeSpan MatchTimeout = TimeSpan.FromMilliseconds(250);

    /// <summary>As they are stored for a field of this type, or all that is wrong with them.</summary>
    public Result<ValueLimits> Check(FieldType type)
    {
        var (min, max) = (Bound(Min, type, "min"), Bound(Max, type, "max"));
        var (pattern, hint) = (TypedText.Line(Pattern), TypedText.Line(PatternHint));
        List<Error> errors = [.. min.Errors, .. max.Errors, .. pattern is null ? [] : PatternFaults(pattern, hint, type)];
        if (errors.Count > 0)
        {
            return errors;
        }

        if (NumberOf(min.Value, type) > NumberOf(max.Value, type))
        {
            return Error.Invalid("max", "max_below_min", Phrase.Of("The highest value must not lie below the lowest."));
        }

        return new ValueLimits(min.Value, max.Value, pattern, pattern is null ? null : hint);
    }

    /// <summary>What is asked for, in words. Null if anything goes.</summary>
    public Phrase? Describe(FieldType type)
    {
        var (min, max) = (ValueOf(Min, type), ValueOf(Max, type));
        return (min, max) switch
        {
            (null, null) => PatternHint is null ? null : Phrase.Verbatim(PatternHint),
            (_, null) => Phrase.Of("from {0}", min),
            (null, _) => Phrase.Of("up to {0}", max),
            _ => Phrase.Of("{0} to {1}", min, max),
        };
    }

    /// <param name="text">As it is stored.</param>
    public Error? ObjectionTo(string text, CustomField field)
    {
        var type = field.Type;
        try
        {
            var isOutside = NumberOf(text, type) < NumberOf(Min, type) || NumberOf(text, type) > NumberOf(Max, type);
            if (!isOutside && (Pattern is null || Regex.IsMatch(text, Whole(Pattern), RegexOptions.CultureInvariant, MatchTimeout)))
            {
                return null;
            }

            var words = Phrase.Of("“{0}” does not fit the field “{1}”. Expected: {2}", ValueOf(text, type), field.Name, Describe(type));
            return Error.Invalid(field.Path, isOutside ? "out_of_range" : "pattern_mismatch", words);
        }
        catch (RegexMatchTimeoutException)
        {
            return Error.Invalid(field.Path, "pattern_too_slow", Phrase.Of(
                "Checking the field “{0}” took too long. Expected: {1}. If your value is like that, ask an admin for a simpler pattern.",
                field.Name,
                PatternHint));
        }
    }

    private static string Whole(string pattern) => $@"\A(?:{pattern})\z";

    private static long? NumberOf(string? text, FieldType type) => text is null ? null : CustomValue.NumberOf(text, type);

    private static object? ValueOf(string? text, FieldType type) => text is null ? null : CustomValue.Typed(text, type);

    private static Result<string?> Bound(string? typed, FieldType type, string name)
    {
        if (TypedText.Line(typed) is not { } text)
        {
            return Result<string?>.Success(null);
        }

        if (type is not (FieldType.Integer or FieldType.Date))
        {
            return Error.Invalid(name, "range_needs_type", Phrase.Of("Only a whole number or a date can have a range."));
        }

        return CustomValue.Parse(text, type, name, []).Map<string?>(value => value);
    }

    private static IEnumerable<Error> PatternFaults(string pattern, string? hint, FieldType type)
    {
        if (type != FieldType.String)
        {
            yield return Error.Invalid("pattern", "pattern_needs_type", Phrase.Of("Only text can have a pattern."));
        }
        else if (pattern.Length > MaxPatternLength)
        {
            yield return FieldErrors.TooLong("pattern", MaxPatternLength);
        }
        else if (!IsRegularExpression(pattern) || !IsRegularExpression(Whole(pattern)))
        {
            yield return Error.Invalid("pattern", "invalid_pattern", Phrase.Of(
                "“{0}” is not a regular expression. Check its brackets and backslashes.", pattern));
        }

        if (hint is null)
        {
            yield return Error.Invalid("pattern_hint", "required", Phrase.Of("Give an example or a hint, so that people know what fits."));
        }
        else if (hint.Length > MaxPatternLength)
        {
            yield return FieldErrors.TooLong("pattern_hint", MaxPatternLength);
        }
    }

    private static bool IsRegularExpression(string pattern)
    {
        try
        {
            _ = new Regex(pattern, RegexOptions.CultureInvariant, MatchTimeout);
            return true;
        }
        catch (RegexParseException)
        {
            return false;
        }
    }
}
