using System.Linq.Expressions;

namespace Mila.Membership.Domain;

/// <summary>The member's own fields, for whatever treats them all alike: columns, sorting, exports and comparisons.</summary>
internal sealed record MemberField(string Key, Phrase Label, Func<MemberData, object?> Read, Expression<Func<Member, object?>> Stored)
{
    public static IReadOnlyList<MemberField> All { get; } =
    [
        new("member_number", Phrase.Of("Member number"), data => data.MemberNumber, member => member.MemberNumber),
        new("first_name", Phrase.Of("First name"), data => data.FirstName, member => member.FirstName),
        new("last_name", Phrase.Of("Last name"), data => data.LastName, member => member.LastName),
        new("email", Phrase.Of("E-mail"), data => data.Email, member => member.Email),
        new("street", Phrase.Of("Street"), data => data.Street, member => member.Street),
        new("house_number", Phrase.Of("House number"), data => data.HouseNumber, member => member.HouseNumber),
        new("postal_code", Phrase.Of("Postal code"), data => data.PostalCode, member => member.PostalCode),
        new("city", Phrase.Of("City"), data => data.City, member => member.City),
        new("country", Phrase.Of("Country"), data => data.Country, member => member.Country),
        new("join_date", Phrase.Of("Join date"), data => data.JoinDate, member => member.JoinDate),
        new("exit_date", Phrase.Of("Exit date"), data => data.ExitDate, member => member.ExitDate),
        new("notes", Phrase.Of("Notes"), data => data.Notes, member => member.Notes),
    ];
}
