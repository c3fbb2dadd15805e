using Mila.Membership.Register.Domain;

namespace Mila.Membership.Joining.Domain;

/// <summary>One person's part of a join form: the applicant's, or that of a relative, whose inputs begin with <c>family.1.</c>.</summary>
/// <param name="Values">By the names of the member form's inputs, without the prefix.</param>
internal sealed record PersonAnswers(int Number, IReadOnlyDictionary<string, string> Values)
{
    public const int MaxRelatives = 11;
    public const string RoleKey = "role";

    /// <summary>All that is kept of a relative once the request is approved.</summary>
    public const string MemberIdKey = "member_id";

    private const string FamilyPrefix = "family.";
    private const string GroupPrefix = "groups.";

    public string Prefix => PrefixOf(Number);

    public string Name => MemberData.NameOf(TypedText.Line(this["first_name"]), TypedText.Line(this["last_name"]), null);

    public Result<HouseholdRole> Role => WireNames.Parse<HouseholdRole>(this[RoleKey] ?? "", RoleKey);

    public Dictionary<string, string> Extras => JoinRequest.ExtrasOf(Values);

    public IEnumerable<Guid> GroupIds =>
        from value in Values
        where value.Key.StartsWith(GroupPrefix, StringComparison.Ordinal) && value.Value == "true"
        select Guid.TryParse(value.Key[GroupPrefix.Length..], out var id) ? id : Guid.Empty;

    public string? this[string name] => Values.GetValueOrDefault(name);

    public static string PrefixOf(int number) => number == 0 ? "" : $"{FamilyPrefix}{number}.";

    public static string InputOf(Guid groupId) => $"{GroupPrefix}{groupId}";

    public static bool IsOfRelative(string name) => name.StartsWith(FamilyPrefix, StringComparison.Ordinal);

    public static PersonAnswers Applicant(IReadOnlyDictionary<string, string> form) =>
        new(0, form.Where(input => !IsOfRelative(input.Key)).ToDictionary());

    /// <summary>Those whose number is within the limit.</summary>
    public static List<PersonAnswers> Relatives(IReadOnlyDictionary<string, string> form) =>
    [
        .. Enumerable.Range(1, MaxRelatives)
            .Select(number => new PersonAnswers(number, Below(PrefixOf(number), form)))
            .Where(relative => relative.Values.Count > 0),
    ];

    public IEnumerable<KeyValuePair<string, string>> Inputs() =>
        Values.Select(value => KeyValuePair.Create(Prefix + value.Key, value.Value));

    public DateOnly? DateIn(CustomField? field) =>
        field is not null && Dates.Parse(this[field.Path], null) is { Failed: false } date ? date.Value : null;

    /// <summary>Moves an error to this person's field, and says whom it is about.</summary>
    public Error Own(Error error)
    {
        var atField = error with { Field = error.Field is null ? null : Prefix + error.Field };
        return Name.Length is > 0 and <= MemberRules.MaxTextLength ? atField.About(Name) : atField;
    }

    private static Dictionary<string, string> Below(string prefix, IReadOnlyDictionary<string, string> form) =>
        form.Where(input => input.Key.StartsWith(prefix, StringComparison.Ordinal))
            .ToDictionary(input => input.Key[prefix.Length..], input => input.Value);
}
