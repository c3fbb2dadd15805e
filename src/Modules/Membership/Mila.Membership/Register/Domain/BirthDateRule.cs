namespace Mila.Membership.Register.Domain;

/// <summary>Nobody is born in the future, or after they have joined.</summary>
internal static class BirthDateRule
{
    /// <param name="stored">If it breaks the rule already, its birth date may stay, so that the record can still be edited.</param>
    public static Error? FaultOf(MemberData data, MemberData? stored, IEnumerable<CustomField> fields, DateOnly today)
    {
        var field = fields.FirstOrDefault(field => field.Meaning == FieldMeaning.BirthDate);
        if (field is null || BirthDateIn(data, field) is not { } born)
        {
            return null;
        }

        var isUnchanged = stored is not null && BirthDateIn(stored, field) == born;
        if (isUnchanged && (born > today || born > stored!.JoinDate))
        {
            return null;
        }

        if (born > today)
        {
            return Error.Invalid(field.Path, "birth_in_future", Phrase.Of("The birth date {0:d} lies in the future.", born));
        }

        if (born > data.JoinDate)
        {
            return Error.Invalid(isUnchanged ? "join_date" : field.Path, "birth_after_join", Phrase.Of(
                "The birth on {0:d} lies after the joining on {1:d}. Correct one of the two.", born, data.JoinDate));
        }

        return null;
    }

    private static DateOnly? BirthDateIn(MemberData data, CustomField field) =>
        data.CustomValues.TryGetValue(field.Id, out var text) && Dates.Parse(text, null) is { Failed: false } date ? date.Value : null;
}
