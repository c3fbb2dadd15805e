namespace Mila.Membership.Register.Domain;

/// <summary>A contact's name and addresses follow a member's rules, but the e-mail address is optional and may be shared.</summary>
internal static class ContactRules
{
    public static Result<ContactDetails> Check(ContactDetails typed, MemberRules rules)
    {
        var organisation = TypedText.Line(typed.Organisation);
        var asMember = (rules with { EmailPolicy = EmailPolicy.OptionalShared }).Check(new()
        {
            MemberNumber = "-",
            FirstName = typed.FirstName,
            LastName = TypedText.Line(typed.LastName) ?? "-",
            Email = typed.Email,
            Street = typed.Street,
            HouseNumber = typed.HouseNumber,
            PostalCode = typed.PostalCode,
            City = typed.City,
            Country = typed.Country,
        });

        List<Error> errors = [.. asMember.Errors];
        if (organisation?.Length > MemberRules.MaxTextLength)
        {
            errors.Add(FieldErrors.TooLong("organisation", MemberRules.MaxTextLength));
        }

        if ((organisation ?? TypedText.Line(typed.FirstName) ?? TypedText.Line(typed.LastName)) is null)
        {
            errors.Add(Error.Invalid("last_name", "nameless", Phrase.Of("A contact needs a name or an organisation.")));
        }

        if (errors.Count > 0)
        {
            return errors;
        }

        var clean = asMember.Value;
        return new ContactDetails
        {
            Organisation = organisation,
            FirstName = clean.FirstName,
            LastName = TypedText.Line(typed.LastName),
            Email = clean.Email,
            Street = clean.Street,
            HouseNumber = clean.HouseNumber,
            PostalCode = clean.PostalCode,
            City = clean.City,
            Country = clean.Country,
        };
    }
}
