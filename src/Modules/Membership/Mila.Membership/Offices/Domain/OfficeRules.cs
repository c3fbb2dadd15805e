namespace Mila.Membership.Offices.Domain;

/// <param name="Until">Not read for an honour.</param>
internal sealed record OfficeInput(string? Title = null, DateOnly? Since = null, DateOnly? Until = null);

internal static class OfficeRules
{
    public const int MaxTitleLength = 100;

    /// <param name="others">The holder's other entries.</param>
    public static Result<OfficeData> Check(OfficeKind kind, OfficeInput input, Holder holder, IEnumerable<OfficeData> others)
    {
        var (title, until) = (TypedText.Line(input.Title), kind == OfficeKind.Office ? input.Until : null);
        Error?[] faults =
        [
            title is null ? FieldErrors.Required("title") : null,
            title?.Length > MaxTitleLength ? FieldErrors.TooLong("title", MaxTitleLength) : null,
            input.Since is null ? FieldErrors.Required("since") : Dates.Implausible(input.Since, "since"),
            Dates.Implausible(until, "until"),
        ];
        if (faults.OfType<Error>().ToList() is { Count: > 0 } errors)
        {
            return errors;
        }

        var data = new OfficeData(kind, title!, input.Since!.Value, until);
        if (kind == OfficeKind.Office && CheckTerm(data, holder) is { } refusal)
        {
            return refusal;
        }

        if (others.FirstOrDefault(other => holder.HasTwice(data, other)) is { } same)
        {
            return Error.Invalid(
                "since", "entered_twice", Phrase.Of("This member already has “{0}” at that time: {1}.", same.Title, same.Period));
        }

        return data;
    }

    private static Error? CheckTerm(OfficeData data, Holder holder)
    {
        if (data.Until < data.Since)
        {
            return Error.Invalid("until", "until_before_since", Phrase.Of("The last day must not lie before the first."));
        }

        if (data.Since > holder.DiedOn)
        {
            return Error.Invalid("since", "after_death", Phrase.Of("An office cannot begin after the death on {0:d}.", holder.DiedOn));
        }

        if (data.Until is null && data.Since > holder.ExitDate)
        {
            return Error.Invalid(
                "until", "after_exit", Phrase.Of("An office that begins after the exit on {0:d} needs a last day.", holder.ExitDate));
        }

        return null;
    }
}
