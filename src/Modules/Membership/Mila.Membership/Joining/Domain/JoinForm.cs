using Mila.Membership.Register.Domain;

namespace Mila.Membership.Joining.Domain;

/// <summary>What the public form asks.</summary>
internal sealed record JoinForm(IReadOnlyList<JoinField> Fields, string Introduction, string PrivacyText)
{
    public static IReadOnlyList<JoinField> AlwaysAsked { get; } =
        [.. Own("first_name", "last_name", "email").Select(each => each with { Use = FieldUse.Required })];

    /// <summary>The departments on offer.</summary>
    public IReadOnlyList<GroupName> Groups { get; init; } = [];

    public bool TakesRelatives { get; init; }

    public bool ShowsCosts { get; init; }

    /// <summary>Null if the club keeps no birth dates, or keeps them from its members.</summary>
    public CustomField? BirthField { get; init; }

    public IEnumerable<JoinField> RelativeFields
    {
        get
        {
            JoinField[] birthDate = BirthField is null ? [] : [new(BirthField.Path, Phrase.Verbatim(BirthField.Name), BirthField)];
            return Own("first_name", "last_name").Concat(birthDate).Select(each => each with { Use = FieldUse.Required });
        }
    }

    /// <summary>All that the club may add to the form. The staff's own fields are never among them.</summary>
    public static IEnumerable<JoinField> Choosable(IEnumerable<CustomField> customFields, string[] shown, string[] required)
    {
        var custom = customFields.Where(each => !each.StaffOnly).Select(each => new JoinField(each.Path, Phrase.Verbatim(each.Name), each));
        return Own("street", "house_number", "postal_code", "city", "country")
            .Concat(custom)
            .Select(each => each with { Use = UseOf(each.Name) });

        FieldUse UseOf(string name) => name switch
        {
            _ when required.Contains(name) => FieldUse.Required,
            _ when shown.Contains(name) => FieldUse.Optional,
            _ => FieldUse.Hidden,
        };
    }

    /// <summary>The applicant's answers as they are stored, or all that is wrong with them. It never looks at who is a member.</summary>
    public Result<Dictionary<string, string>> Check(PersonAnswers applicant, MemberRules rules) =>
        Check((applicant["country"] is null ? this : WithCountry()).Fields, applicant, rules);

    /// <summary>For an applicant whose postal code is none of the club's country.</summary>
    public JoinForm WithCountry()
    {
        var place = Fields.ToList().FindLastIndex(each => each.Name is "postal_code" or "city") + 1;
        var country = Own("country").Single() with { Use = FieldUse.Optional };
        return place == 0 || Fields.Any(each => each.Name == "country")
            ? this
            : this with { Fields = [.. Fields.Take(place), country, .. Fields.Skip(place)] };
    }

    /// <summary>A relative has no address of their own on the form.</summary>
    public Result<Dictionary<string, string>> CheckRelative(PersonAnswers relative, MemberRules rules)
    {
        var answers = Check(RelativeFields, relative, rules with { EmailPolicy = EmailPolicy.OptionalShared });
        List<Error> errors = [.. answers.Errors, .. relative.Role.Errors];
        if (errors.Count > 0)
        {
            return errors;
        }

        return new Dictionary<string, string>(answers.Value) { [PersonAnswers.RoleKey] = relative.Role.Value.WireName() };
    }

    private Result<Dictionary<string, string>> Check(IEnumerable<JoinField> fields, PersonAnswers person, MemberRules rules)
    {
        List<Error> errors = [];
        Dictionary<string, string> answers = [];
        foreach (var asked in fields)
        {
            var given = person[asked.Name];
            var answer = asked.Custom is { } custom ? CustomValue.Parse(given, custom) : Result.Of(TypedText.Line(given));
            var isRequired = asked.Use == FieldUse.Required && asked.Custom?.IsAskedOf(person.GroupIds) != false;
            errors.AddRange(
                answer is { Failed: false, Value: null } && isRequired
                    ? [FieldErrors.Required(asked.Name)]
                    : answer.Errors);
            if (answer is { Failed: false, Value: { } text })
            {
                answers[asked.Name] = text;
                errors.AddRange(asked.Custom?.Limits.ObjectionTo(text, asked.Custom) is { } objection ? [objection] : []);
            }
        }

        foreach (var groupId in person.GroupIds)
        {
            answers[PersonAnswers.InputOf(groupId)] = "true";
        }

        if (person.GroupIds.Except(Groups.Select(group => group.Id)).Any())
        {
            errors.Add(
                Error.Invalid("groups", "unknown_group", Phrase.Of("A department is no longer on offer. Please check your choice.")));
        }

        var data = MemberField.Compose(answers.GetValueOrDefault) with
        {
            MemberNumber = "0",
            CustomValues = rules.Fields.Values.Where(field => answers.ContainsKey(field.Path))
                .ToDictionary(field => field.Id, field => answers[field.Path]),
        };
        var street = new StreetInputs(data.Street, data.HouseNumber).ToStore(stored: null);
        errors = [.. errors.Concat(rules.Check(data).Errors).Concat(street.Errors).DistinctBy(error => error.Field)];
        return errors.Count > 0 ? errors : answers;
    }

    private static IEnumerable<JoinField> Own(params string[] keys) =>
        MemberField.All.Where(own => keys.Contains(own.Key)).Select(own => new JoinField(own.Key, own.Label));
}

/// <param name="Name">As on the member's form.</param>
internal sealed record JoinField(string Name, Phrase Label, CustomField? Custom = null, FieldUse Use = FieldUse.Hidden);

internal enum FieldUse
{
    Hidden,
    Optional,
    Required,
}
