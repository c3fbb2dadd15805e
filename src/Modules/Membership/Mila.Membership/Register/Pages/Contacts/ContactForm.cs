using Mila.Membership.Register.Application.Contacts;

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
        Street = details.Street,
        HouseNumber = details.HouseNumber,
        PostalCode = details.PostalCode,
        City = details.City,
        Country = details.Country,
    };

    public ContactInput ToInput() => new()
    {
        Organisation = Organisation,
        FirstName = FirstName,
        LastName = LastName,
        Email = Email,
        Street = Street,
        HouseNumber = HouseNumber,
        PostalCode = PostalCode,
        City = City,
        Country = Country,
    };
}
