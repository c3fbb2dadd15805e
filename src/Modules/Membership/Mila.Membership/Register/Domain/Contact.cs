using MediatR;

namespace Mila.Membership.Register.Domain;

/// <summary>A person or firm that is no member, such as a parent who pays.</summary>
internal sealed class Contact : Aggregate
{
    private Contact()
    {
    }

    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such contact."));

    public Guid Id { get; private init; }

    public string? Organisation { get; private set; }

    public string? FirstName { get; private set; }

    public string? LastName { get; private set; }

    public string? Email { get; private set; }

    public string? Street { get; private set; }

    public string? HouseNumber { get; private set; }

    public string? PostalCode { get; private set; }

    public string? City { get; private set; }

    public string Country { get; private set; } = "";

    public bool IsErased { get; private set; }

    public int Version { get; private set; }

    public ContactDetails Details => new()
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
        IsErased = IsErased,
    };

    public static Result<Contact> Create(ContactDetails details, MemberRules rules) => ContactRules.Check(details, rules).Map(clean =>
    {
        var contact = new Contact { Id = Ids.Next() };
        contact.Take(null, clean);
        return contact;
    });

    public Result<Unit> Change(ContactDetails details, MemberRules rules)
    {
        if (IsErased)
        {
            return Error.Conflict("erased", Phrase.Of("This contact's personal data is erased. Add a new contact instead."));
        }

        return ContactRules.Check(details, rules).Map(clean =>
        {
            Take(Details, clean);
            return Unit.Value;
        });
    }

    public Result<Unit> Erase()
    {
        if (IsErased)
        {
            return Error.Conflict("erased", Phrase.Of("The personal data is erased."));
        }

        Take(Details, new() { LastName = ErasedData.LastName, Country = Country, IsErased = true });
        return Result.Done;
    }

    public void Delete() => Raise(new ContactChanged(Id, Details, null));

    public Addressee ToAddressee() => new(Id, Details.DisplayName)
    {
        CareOf = Organisation is null ? null : TypedText.Line($"{FirstName} {LastName}"),
        Email = Email,
        Street = Street,
        HouseNumber = HouseNumber,
        PostalCode = PostalCode,
        City = City,
        Country = Country,
        IsErased = IsErased,
    };

    private void Take(ContactDetails? before, ContactDetails details)
    {
        if (before == details)
        {
            return;
        }

        Organisation = details.Organisation;
        FirstName = details.FirstName;
        LastName = details.LastName;
        Email = details.Email;
        Street = details.Street;
        HouseNumber = details.HouseNumber;
        PostalCode = details.PostalCode;
        City = details.City;
        Country = details.Country!;
        IsErased = details.IsErased;
        Version++;
        Raise(new ContactChanged(Id, before, details));
    }
}
