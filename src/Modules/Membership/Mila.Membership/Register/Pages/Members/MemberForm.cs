using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Register.Pages.Members;

/// <summary>
/// The member form as text by input name. Its inputs vary with the club's fields and groups, and two versions can be merged.
/// </summary>
internal sealed class MemberForm(Dictionary<string, string?> values, IReadOnlyList<CustomField> fields, IReadOnlyList<GroupRecord> groups)
{
    public IReadOnlyList<CustomField> Fields => fields;

    public IReadOnlyList<GroupRecord> Groups => groups;

    public IReadOnlyDictionary<string, string> Extras => values.Where(value => value.Key.StartsWith("extras.", StringComparison.Ordinal))
        .ToDictionary(value => value.Key["extras.".Length..], value => value.Value ?? "");

    public StreetInputs Street => new(this["street"], this["house_number"]);

    public IReadOnlyList<Guid> TickedGroupIds => [.. groups.Where(group => this[NameOf(group)] == "true").Select(group => group.Id)];

    public string? this[string name] => values.GetValueOrDefault(name);

    public static string NameOf(GroupRecord group) => $"groups.{group.Id}";

    public MemberForm Holding(MemberData data) => With(new Dictionary<string, string?>(
    [
        .. MemberField.All.Select(field => KeyValuePair.Create(field.Key, FormValues.Write(field.Read(WithNumberApart(data))))),
        .. fields.Select(field => KeyValuePair.Create(field.Path, data.CustomValues.GetValueOrDefault(field.Id))),
        .. groups.Select(group => KeyValuePair.Create(NameOf(group), data.GroupIds.Contains(group.Id) ? "true" : null)),
    ]));

    public MemberForm Holding(IFormCollection posted) => With(posted.ToDictionary(input => input.Key, input => (string?)input.Value));

    public MemberForm HoldingJson(string? json)
    {
        try
        {
            return With(JsonSerializer.Deserialize<Dictionary<string, string?>>(json ?? "{}") ?? []);
        }
        catch (JsonException)
        {
            return With([]);
        }
    }

    public string ToJson() => JsonSerializer.Serialize(values);

    /// <summary>What was typed here since <paramref name="original"/>, laid over what someone else has saved meanwhile.</summary>
    public MemberForm MergedInto(MemberForm theirs, MemberForm original) =>
        With(
            Inputs()
                .ToDictionary(
                    input => input.Name,
                    input =>
                        (values.ContainsKey(input.Name) || input.Type == FieldType.Boolean) && Differs(original, input.Name)
                            ? this[input.Name]
                            : theirs[input.Name]));

    public IEnumerable<(Phrase Label, Phrase Before, Phrase After)> ChangesSince(MemberForm original) => Inputs()
        .Where(input => Differs(original, input.Name))
        .Select(input => (input.Label, Show(original[input.Name], input.Type), Show(this[input.Name], input.Type)));

    /// <param name="withGroups">Whether the form offered the groups: a box that is not ticked is not sent.</param>
    /// <param name="stored">Of the member who is edited.</param>
    public Result<MemberInput> ToInput(bool withGroups, MemberData? stored = null)
    {
        var street = Street.ToStore(stored is null ? null : new(stored.Street, stored.HouseNumber));
        var keepsStreet = stored is not null && !street.Failed && street.Value == new StreetInputs(stored.Street, stored.HouseNumber);
        List<Error> errors = [.. street.Errors];
        var input = new MemberInput
        {
            MemberNumber = Text("member_number"),
            FirstName = Text("first_name"),
            LastName = Text("last_name"),
            Email = Text("email"),
            Street = keepsStreet ? default : Text("street"),
            HouseNumber = keepsStreet ? default : Text("house_number"),
            PostalCode = Text("postal_code"),
            City = Text("city"),
            Country = Text("country"),
            JoinDate = Date("join_date"),
            ExitDate = Date("exit_date"),
            Notes = Text("notes"),
            CustomFields = fields
                .Where(field => values.ContainsKey(field.Path))
                .ToDictionary(field => field.Slug, field => (object?)this[field.Path]),
            GroupIds = withGroups ? TickedGroupIds : null,
        };
        return errors.Count > 0 ? errors : input;

        Optional<string?> Text(string name) => values.TryGetValue(name, out var text) ? new(text) : default;

        Optional<DateOnly?> Date(string name)
        {
            var date = TypedText.Line(this[name]) is { } text ? Dates.Parse(text, name) : null;
            errors.AddRange(date?.Errors ?? []);
            return values.ContainsKey(name) ? new(date is { Failed: false } ? date.Value : null) : default;
        }
    }

    private static MemberData WithNumberApart(MemberData data)
    {
        var shown = new StreetInputs(data.Street, data.HouseNumber).ToShow();
        return data with { Street = shown.Street, HouseNumber = shown.HouseNumber };
    }

    private static Phrase Show(string? text, FieldType type) =>
        TypedText.Lines(text) is { } given && CustomValue.Parse(given, type, "", []) is { Failed: false } parsed
            ? Values.Show(CustomValue.Typed(parsed.Value, type))
            : Phrase.Verbatim("–");

    private IEnumerable<(string Name, Phrase Label, FieldType Type)> Inputs() =>
        [
            .. MemberField.All.Select(field => (field.Key, field.Label, field.IsDate ? FieldType.Date : FieldType.String)),
            .. fields.Select(field =>
                (field.Path, Phrase.Verbatim(field.Name), field.Type == FieldType.Choice ? FieldType.String : field.Type)),
            .. groups.Select(group => (NameOf(group), Phrase.Verbatim(group.Name), FieldType.Boolean)),
        ];

    private bool Differs(MemberForm other, string name) => TypedText.Lines(this[name]) != TypedText.Lines(other[name]);

    private MemberForm With(Dictionary<string, string?> other) => new(other, fields, groups);
}
