namespace Mila.Membership.Register.Domain;

/// <summary>A contact's fields, for the history and the person's export.</summary>
internal sealed record ContactField(string Key, Phrase Label, Func<ContactDetails, string?> Read)
{
    public static IReadOnlyList<ContactField> All { get; } =
    [
        new("organisation", Phrase.Of("Organisation"), contact => contact.Organisation),
        new("first_name", Phrase.Of("First name"), contact => contact.FirstName),
        new("last_name", Phrase.Of("Last name"), contact => contact.LastName),
        new("email", Phrase.Of("E-mail"), contact => contact.Email),
        new("street", Phrase.Of("Street"), contact => contact.Street),
        new("house_number", Phrase.Of("House number"), contact => contact.HouseNumber),
        new("postal_code", Phrase.Of("Postal code"), contact => contact.PostalCode),
        new("city", Phrase.Of("City"), contact => contact.City),
        new("country", Phrase.Of("Country"), contact => contact.Country),
    ];
}
