using System.Collections.ObjectModel;
using System.Text.Json.Serialization;

namespace Mila.Membership.Contracts;

/// <summary>All that the register says about one member at one moment.</summary>
public sealed record MemberData
{
    public string? MemberNumber { get; init; }

    public string? FirstName { get; init; }

    public string? LastName { get; init; }

    public string? Email { get; init; }

    public string? Street { get; init; }

    public string? HouseNumber { get; init; }

    public string? PostalCode { get; init; }

    public string? City { get; init; }

    public string? Country { get; init; }

    public DateOnly? JoinDate { get; init; }

    public DateOnly? ExitDate { get; init; }

    /// <summary>Nothing is sent to them any more. The exit date is this day or an earlier one.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public DateOnly? DiedOn { get; init; }

    public string? Notes { get; init; }

    /// <summary>By the custom field's id, as text: <c>42</c>, <c>true</c>, <c>2024-03-15</c>.</summary>
    public IReadOnlyDictionary<Guid, string> CustomValues { get; init; } = ReadOnlyDictionary<Guid, string>.Empty;

    public IReadOnlyList<Guid> GroupIds { get; init; } = [];

    public string DisplayName => NameOf(FirstName, LastName, Email);

    /// <summary>Their personal data has been erased: number and name are placeholders, and nothing here tells who they were.</summary>
    public bool IsErased { get; init; }

    public static string NameOf(string? firstName, string? lastName, string? email) =>
        $"{firstName} {lastName}".Trim() is { Length: > 0 } name ? name : email ?? "";

    public string StreetLine() => $"{Street} {HouseNumber}".Trim();

    /// <summary>Equality that looks into the values and groups.</summary>
    public bool SameAs(MemberData other) =>
        this with { CustomValues = other.CustomValues, GroupIds = other.GroupIds } == other
        && CustomValues.Count == other.CustomValues.Count
        && CustomValues.All(value => other.CustomValues.GetValueOrDefault(value.Key) == value.Value)
        && GroupIds.ToHashSet().SetEquals(other.GroupIds);
}
