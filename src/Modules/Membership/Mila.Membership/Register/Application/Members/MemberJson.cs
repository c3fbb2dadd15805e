using System.Text.Json.Serialization;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Register.Application.Members;

/// <summary>A member as the API and the JSON export give them.</summary>
/// <param name="CustomFields">By slug: text, a number, true or false, or a date. A field without a value is left out.</param>
internal sealed record MemberJson(
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] Guid? Id,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? MemberNumber,
    string? FirstName,
    string? LastName,
    string? Email,
    string? Street,
    string? HouseNumber,
    string? PostalCode,
    string? City,
    string? Country,
    DateOnly? JoinDate,
    DateOnly? ExitDate,
    string? Notes,
    Dictionary<string, object> CustomFields,
    IReadOnlyList<Guid> GroupIds,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] DateOnly? DiedOn = null)
{
    public static MemberJson Of(Guid? id, MemberData data, IEnumerable<CustomField> fields) => new(
        id,
        data.MemberNumber,
        data.FirstName,
        data.LastName,
        data.Email,
        data.Street,
        data.HouseNumber,
        data.PostalCode,
        data.City,
        data.Country,
        data.JoinDate,
        data.ExitDate,
        data.Notes,
        fields.Where(field => data.CustomValues.ContainsKey(field.Id))
            .ToDictionary(field => field.Slug, field => CustomValue.Typed(data.CustomValues[field.Id], field.Type)),
        data.GroupIds,
        data.DiedOn);
}
