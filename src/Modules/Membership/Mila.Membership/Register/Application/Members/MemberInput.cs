using System.Text.Json;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Register.Application.Members;

/// <summary>The fields that a form or an API call gives. What it leaves out stays as it is.</summary>
internal sealed record MemberInput
{
    /// <summary>Ignored, so that a record can be sent back as it was read.</summary>
    public Guid? Id { get; init; }

    public Optional<string?> MemberNumber { get; init; }

    public Optional<string?> FirstName { get; init; }

    public Optional<string?> LastName { get; init; }

    public Optional<string?> Email { get; init; }

    public Optional<string?> Street { get; init; }

    public Optional<string?> HouseNumber { get; init; }

    public Optional<string?> PostalCode { get; init; }

    public Optional<string?> City { get; init; }

    public Optional<string?> Country { get; init; }

    public Optional<DateOnly?> JoinDate { get; init; }

    public Optional<DateOnly?> ExitDate { get; init; }

    public Optional<string?> Notes { get; init; }

    /// <summary>By slug: a form's text, or JSON of the field's type. Null removes a value.</summary>
    public IReadOnlyDictionary<string, object?>? CustomFields { get; init; }

    public IReadOnlyList<Guid>? GroupIds { get; init; }

    /// <summary>For a new member, who has no value that could stay: a custom field that is left out counts as left empty.</summary>
    public MemberInput WithEveryField(IEnumerable<CustomField> fields)
    {
        var values = new OrderedDictionary<string, object?>(CustomFields ?? new Dictionary<string, object?>());
        foreach (var field in fields)
        {
            values.TryAdd(field.Slug, null);
        }

        return this with { CustomFields = values };
    }

    /// <summary>Lays the input over <paramref name="current"/>, and adds to <paramref name="errors"/> what it cannot place.</summary>
    public MemberData Over(MemberData current, IReadOnlyList<CustomField> fields, IReadOnlyList<Group> groups, List<Error> errors)
    {
        if (GroupIds?.Except(groups.Select(group => group.Id)).Any() == true)
        {
            errors.Add(Error.Invalid("group_ids", "unknown_group", Phrase.Of("There is no such group.")));
        }

        return current with
        {
            MemberNumber = MemberNumber.Or(current.MemberNumber),
            FirstName = FirstName.Or(current.FirstName),
            LastName = LastName.Or(current.LastName),
            Email = Email.Or(current.Email),
            Street = Street.Or(current.Street),
            HouseNumber = HouseNumber.Or(current.HouseNumber),
            PostalCode = PostalCode.Or(current.PostalCode),
            City = City.Or(current.City),
            Country = Country.Or(current.Country),
            JoinDate = JoinDate.Or(current.JoinDate),
            ExitDate = ExitDate.Or(current.ExitDate),
            Notes = Notes.Or(current.Notes),
            CustomValues = ValuesOver(current, fields, errors),
            GroupIds = GroupIds is null ? current.GroupIds : [.. GroupIds.Distinct()],
        };
    }

    private static Result<string?> Read(object? given, CustomField field) => (given, field.Type) switch
    {
        (not JsonElement, _) => CustomValue.Parse((string?)given, field),
        (JsonElement { ValueKind: JsonValueKind.Number } json, FieldType.Integer) => CustomValue.Parse(json.GetRawText(), field),
        (JsonElement { ValueKind: JsonValueKind.True or JsonValueKind.False } json, FieldType.Boolean) => CustomValue.Parse(
            json.GetRawText(), field),
        (JsonElement { ValueKind: JsonValueKind.String } json, not (FieldType.Integer or FieldType.Boolean)) => CustomValue.Parse(
            json.GetString(), field),
        _ => Error.Invalid(field.Path, "wrong_type", Phrase.Of("This field takes a value of the type {0}.", field.Type.WireName())),
    };

    private Dictionary<Guid, string> ValuesOver(MemberData current, IReadOnlyList<CustomField> fields, List<Error> errors)
    {
        var values = current.CustomValues.ToDictionary();
        foreach (var (slug, given) in CustomFields ?? new Dictionary<string, object?>())
        {
            if (fields.FirstOrDefault(field => field.Slug == slug) is not { } field)
            {
                errors.Add(Error.Invalid($"custom_fields.{slug}", "unknown_field", Phrase.Of("There is no such field.")));
                continue;
            }

            var text = Read(given, field);
            if (text.Failed)
            {
                errors.AddRange(text.Errors);
            }
            else if (field.IsMissing(text.Value, GroupIds ?? current.GroupIds))
            {
                errors.Add(FieldErrors.Required(field.Path));
            }
            else if (text.Value is not null)
            {
                values[field.Id] = text.Value;
            }
            else
            {
                values.Remove(field.Id);
            }
        }

        return values;
    }
}
