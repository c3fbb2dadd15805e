namespace Mila.Vereinfacht.Domain;

/// <summary>What Vereinfacht is told about a member. It takes these texts from two characters on, so shorter ones are left out.</summary>
internal sealed record ContactData(
    string? FirstName, string? LastName, string? Address, string? ZipCode, string? City, string? Country, string? Email)
{
    // Name and postal address cannot be cleared there, only overwritten.
    private static readonly ContactData Erased = new("Anonym", "Anonym", "Anonym", "00000", "Anonym", null, null);

    public static ContactData Of(MemberData member) => member.IsErased ? Erased with { Country = member.Country } : new(
        Fit(member.FirstName),
        Fit(member.LastName),
        Fit(member.StreetLine()),
        Fit(member.PostalCode),
        Fit(member.City),
        member.Country,
        member.Email);

    public bool HasNameOf(ContactData other) => Same(FirstName, other.FirstName) && Same(LastName, other.LastName);

    /// <summary>Whether a contact says all that this does. Name and postal address cannot be cleared there.</summary>
    public bool IsHeldBy(ContactData contact) =>
        contact
        == new ContactData(
            FirstName ?? contact.FirstName,
            LastName ?? contact.LastName,
            Address ?? contact.Address,
            ZipCode ?? contact.ZipCode,
            City ?? contact.City,
            Country,
            Email);

    private static bool Same(string? one, string? other) => string.Equals(one, other, StringComparison.OrdinalIgnoreCase);

    private static string? Fit(string? text) => TypedText.Line(text) is { Length: >= 2 } line ? line[..Math.Min(line.Length, 255)] : null;
}

internal sealed record Contact(string Id, ContactData Data);

internal sealed record Receipt(string? Reference, DateOnly? BookedOn, decimal Amount, string? Status);
