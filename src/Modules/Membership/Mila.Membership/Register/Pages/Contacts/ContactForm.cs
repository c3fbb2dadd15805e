using Mila.Membership.Register.Application.Contacts;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Register.Pages.Contacts;

internal sealed class ContactForm
{
    public string? Organisation { get; set; }

    public string? FirstName { get; set; }

    public string? LastName { get; set; }

    public string? Email { get; set; }

    public string? Street { get; set; }

    public string? HouseNumber { get; set; }

    public string? PostalCode { get; set; }

    public string? City { get; set; }

    public string? Country { get; set; }

    public static ContactForm Of(ContactDetails details) => new()
    {
        Organisation = details.Organisation,
        FirstName = details.FirstName,
        LastName = details.LastName,
        Email = details.Email,
        Street = StreetOf(details).ToShow().Street,
        HouseNumber = StreetOf(details).ToShow().HouseNumber,
        PostalCode = details.PostalCode,
        City = details.City,
        Country = details.Country,
    };

    /// <param name="stored">Of the contact who is edited.</param>
    public Result<ContactInput> ToInput(ContactDetails? stored = null) =>
        new StreetInputs(Street, HouseNumber).ToStore(stored is null ? null : StreetOf(stored)).Map(street => new ContactInput
        {
            Organisation = Organisation,
            FirstName = FirstName,
            LastName = LastName,
            Email = Email,
            Street = street.Street,
            HouseNumber = street.HouseNumber,
            PostalCode = PostalCode,
            City = City,
            Country = Country,
        });

    private static StreetInputs StreetOf(ContactDetails details) => new(details.Street, details.HouseNumber);
}
