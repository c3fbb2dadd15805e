using MediatR;

namespace Mila.Membership.Register.Domain;

internal enum FieldType
{
    String,
    Integer,
    Boolean,
    Date,
    Email,
    Choice,
}

/// <summary>What statistics, age rules and vCards take a field for.</summary>
internal enum FieldMeaning
{
    BirthDate,
    Gender,
    Phone,
}

internal sealed record FieldDefinition(string? Name, FieldType Type)
{
    public string? Description { get; init; }

    public bool Required { get; init; }

    public bool ShowInOverview { get; init; } = true;

    public bool StaffOnly { get; init; }

    public FieldMeaning? Meaning { get; init; }

    public IReadOnlyList<string> Choices { get; init; } = [];

    public string? Section { get; init; }

    public ValueLimits Limits { get; init; } = new();

    public Guid? GroupId { get; init; }
}

internal sealed record CustomFieldChanged(Guid FieldId, FieldDefinition? Before, FieldDefinition? After) : IDomainEvent;

internal sealed class CustomField : Aggregate, IOrdered
{
    public const int MaxChoices = 100;

    private CustomField()
    {
    }

    public Guid Id { get; private init; }

    public string Name { get; private set; } = "";

    public string NameKey { get; private set; } = "";

    public string Slug { get; private init; } = "";

    public FieldType Type { get; private set; }

    public string? Description { get; private set; }

    public bool Required { get; private set; }

    public bool ShowInOverview { get; private set; }

    public bool StaffOnly { get; private set; }

    public FieldMeaning? Meaning { get; private set; }

    public string[] Choices { get; private set; } = [];

    /// <summary>The heading under which forms and the member's page show it.</summary>
    public string? Section { get; private set; }

    public string? Min { get; private set; }

    public string? Max { get; private set; }

    public string? Pattern { get; private set; }

    public string? PatternHint { get; private set; }

    /// <summary>Only the members of this group are asked for it. A value that another member has stays, and is shown.</summary>
    public Guid? GroupId { get; private set; }

    public int Position { get; set; }

    /// <summary>Its name as a column, a sort field and a filter.</summary>
    public string Key => $"custom_field_{Slug}";

    /// <summary>Its name in a form and in errors.</summary>
    public string Path => $"custom_fields.{Slug}";

    public ValueLimits Limits => new(Min, Max, Pattern, PatternHint);

    public FieldDefinition Definition => new(Name, Type)
    {
        Description = Description,
        Required = Required,
        ShowInOverview = ShowInOverview,
        StaffOnly = StaffOnly,
        Meaning = Meaning,
        Choices = Choices,
        Section = Section,
        Limits = Limits,
        GroupId = GroupId,
    };

    public static Result<CustomField> Create(FieldDefinition definition, IReadOnlyCollection<CustomField> others)
    {
        var field = new CustomField
        {
            Id = Ids.Next(),
            Slug = Naming.FreeSlug(definition.Name, others.Select(other => other.Slug)),
            Position = others.Select(other => other.Position).DefaultIfEmpty().Max() + 1,
        };
        return field.Define(null, definition, others, valuesInUse: []).Map(_ => field);
    }

    /// <summary>Whether a member with this value lacks one that the club requires. A form refuses that; an import only warns.</summary>
    /// <param name="groupIds">The member's; left out, they are in none.</param>
    public bool IsMissing(string? value, IEnumerable<Guid>? groupIds = null) => Required && value is null && IsAskedOf(groupIds ?? []);

    public bool IsAskedOf(IEnumerable<Guid> groupIds) => GroupId is not { } groupId || groupIds.Contains(groupId);

    /// <param name="valuesInUse">The distinct values that members have; of a field that is no choice, one is enough.</param>
    public Result<Unit> Change(FieldDefinition definition, IReadOnlyCollection<CustomField> all, IReadOnlyList<string> valuesInUse) =>
        Define(Definition, definition, [.. all.Where(other => other.Id != Id)], valuesInUse);

    /// <summary>Makes it a choice of the new names, whether it was a choice or text. The caller rewrites the members' values.</summary>
    /// <param name="names">The new name for each of its choices or spellings.</param>
    /// <param name="further">Choices that nobody has yet.</param>
    public Result<Unit> RenameChoices(
        IReadOnlyDictionary<string, string> names, IEnumerable<string> further, IReadOnlyCollection<CustomField> all)
    {
        var wasText = Type == FieldType.String;
        var definition = Definition with { Type = FieldType.Choice, Choices = [.. names.Values, .. further], Limits = new() };
        var changed = Change(definition, all, valuesInUse: []);
        if (!changed.Failed)
        {
            Raise(new ChoicesRenamed(this, names, wasText));
        }

        return changed;
    }

    public void Delete() => Raise(new CustomFieldChanged(Id, Definition, null));

    private static Error? ChoicesFault(string[] choices, IReadOnlyList<string> valuesInUse) => choices switch
    {
        [] => Error.Invalid("choices", "required", Phrase.Of("A choice field needs at least one choice.")),
        { Length: > MaxChoices } => Error.Invalid("choices", "too_many", Phrase.Of("A field can offer {0} choices at most.", MaxChoices)),
        _ when choices.Any(choice => choice.Length > Naming.MaxNameLength) => FieldErrors.TooLong("choices", Naming.MaxNameLength),
        _ when valuesInUse.Except(choices).FirstOrDefault() is { } used =>
            Error.Invalid("choices", "choice_in_use", Phrase.Of("Members still have “{0}”. Give them another value first.", used)),
        _ => null,
    };

    private static Error? MeaningFault(FieldDefinition definition, IReadOnlyCollection<CustomField> others) => definition switch
    {
        { Meaning: null } => null,
        { Meaning: FieldMeaning.BirthDate, Type: not FieldType.Date } or { Meaning: FieldMeaning.Phone, Type: not FieldType.String }
            or { Meaning: FieldMeaning.Gender, Type: not (FieldType.String or FieldType.Choice) } => Error.Invalid(
                "meaning",
                "meaning_needs_type",
                Phrase.Of("A birth date is a date, a phone number is text, and a gender is text or a choice.")),
        { Meaning: FieldMeaning.BirthDate, GroupId: not null } => Error.Invalid(
            "group_id", "birth_date_for_all", Phrase.Of("The birth date cannot be limited to a group: fees and statistics go by it.")),
        _ when others.FirstOrDefault(other => other.Meaning == definition.Meaning) is { } holder => Error.Invalid(
            "meaning", "meaning_taken", Phrase.Of("The field “{0}” already has this meaning.", holder.Name)),
        _ => null,
    };

    private Error? TypeFault(FieldType type, string[] choices, IReadOnlyList<string> valuesInUse)
    {
        if (type != Type && valuesInUse.Count > 0)
        {
            return Error.Invalid("type", "type_fixed", Phrase.Of("The type cannot change while members have a value in this field."));
        }

        return type == FieldType.Choice ? ChoicesFault(choices, valuesInUse) : null;
    }

    private Result<Unit> Define(
        FieldDefinition? before, FieldDefinition typed, IReadOnlyCollection<CustomField> others, IReadOnlyList<string> valuesInUse)
    {
        string[] choices = typed.Type == FieldType.Choice
            ? [.. typed.Choices.Select(TypedText.Line).OfType<string>().Distinct(StringComparer.OrdinalIgnoreCase)]
            : [];
        List<Error> errors = [.. Naming.Faults(typed.Name, typed.Description, others.Select(other => other.NameKey))];
        errors.AddRange(new[] { TypeFault(typed.Type, choices, valuesInUse), MeaningFault(typed, others) }.OfType<Error>());
        var (limits, section) = (typed.Limits.Check(typed.Type), TypedText.Line(typed.Section));
        errors.AddRange(limits.Errors);
        if (section?.Length > Naming.MaxNameLength)
        {
            errors.Add(FieldErrors.TooLong("section", Naming.MaxNameLength));
        }

        if (errors.Count > 0)
        {
            return errors;
        }

        (Name, NameKey, Description) = (TypedText.Line(typed.Name)!, Naming.KeyOf(typed.Name), TypedText.Lines(typed.Description));
        (Type, Choices, Meaning) = (typed.Type, choices, typed.Meaning);
        (Required, ShowInOverview, StaffOnly) = (typed.Required, typed.ShowInOverview, typed.StaffOnly);
        (Min, Max, Pattern, PatternHint) = limits.Value;
        (Section, GroupId) = (section, typed.GroupId);
        Raise(new CustomFieldChanged(Id, before, Definition));
        return Result.Done;
    }
}
