namespace Mila.Membership.Register.Domain;

/// <summary>
/// What members may correct themselves: name, postal address and custom values, but not the birth date or the staff's fields.
/// </summary>
internal static class SelfService
{
    public static bool Allows(CustomField field) => !field.StaffOnly && field.Meaning != FieldMeaning.BirthDate;

    public static bool Allows(MemberData before, MemberData after, MemberRules rules) => after.SameAs(before with
    {
        FirstName = after.FirstName,
        LastName = after.LastName,
        Street = after.Street,
        HouseNumber = after.HouseNumber,
        PostalCode = after.PostalCode,
        City = after.City,
        Country = after.Country,
        CustomValues = before.CustomValues.Where(value => !Allows(rules.Fields[value.Key]))
            .Concat(after.CustomValues.Where(value => Allows(rules.Fields[value.Key]))).ToDictionary(),
    });
}
