using System.Globalization;
using System.Linq.Expressions;

namespace Mila.Membership.Register.Domain;

/// <summary>
/// The member's own fields, for whatever treats them all alike: columns, sorting, search, imports, exports, letters and the history.
/// </summary>
/// <param name="Weight">How much a search hit counts, from A down to <see cref="DateWeight"/>; null if it is not searched.</param>
internal sealed record MemberField(
    string Key, Phrase Label, Func<MemberData, object?> Read, Expression<Func<Member, object?>> Stored, char? Weight = 'C')
{
    public const char DateWeight = 'D';

    public static IReadOnlyList<MemberField> All { get; } =
    [
        new("member_number", Phrase.Of("Member number"), data => data.MemberNumber, member => member.MemberNumber, 'A'),
        new("first_name", Phrase.Of("First name"), data => data.FirstName, member => member.FirstName, 'A'),
        new("last_name", Phrase.Of("Last name"), data => data.LastName, member => member.LastName, 'A'),
        new("email", Phrase.Of("E-mail"), data => data.Email, member => member.Email, 'B'),
        new("street", Phrase.Of("Street"), data => data.Street, member => member.Street),
        new("house_number", Phrase.Of("House number"), data => data.HouseNumber, member => member.HouseNumber),
        new("postal_code", Phrase.Of("Postal code"), data => data.PostalCode, member => member.PostalCode),
        new("city", Phrase.Of("City"), data => data.City, member => member.City),
        new("country", Phrase.Of("Country"), data => data.Country, member => member.Country, Weight: null),
        new("join_date", Phrase.Of("Join date"), data => data.JoinDate, member => member.JoinDate, DateWeight),
        new("exit_date", Phrase.Of("Exit date"), data => data.ExitDate, member => member.ExitDate, DateWeight),
        new("notes", Phrase.Of("Notes"), data => data.Notes, member => member.Notes, 'B') { StaffOnly = true },
    ];

    private static Dictionary<string, MemberField> ByKey { get; } = All.ToDictionary(each => each.Key);

    public bool StaffOnly { get; private init; }

    public bool IsDate => Weight == DateWeight;

    /// <summary>A member from each field's value, by the field's key.</summary>
    public static MemberData Compose(Func<string, object?> value) => new()
    {
        MemberNumber = (string?)value("member_number"),
        FirstName = (string?)value("first_name"),
        LastName = (string?)value("last_name"),
        Email = (string?)value("email"),
        Street = (string?)value("street"),
        HouseNumber = (string?)value("house_number"),
        PostalCode = (string?)value("postal_code"),
        City = (string?)value("city"),
        Country = (string?)value("country"),
        JoinDate = AsDate(value("join_date")),
        ExitDate = AsDate(value("exit_date")),
        Notes = (string?)value("notes"),
    };

    /// <summary>The fields of <paramref name="given"/>, and where it has none those of <paramref name="current"/>.</summary>
    public static MemberData Merge(MemberData given, MemberData current) =>
        Compose(key => ByKey[key].Read(given) ?? ByKey[key].Read(current));

    public string? TextIn(MemberData data) => Read(data) switch
    {
        DateOnly date => $"{date:O}",
        var text => (string?)text,
    };

    private static DateOnly? AsDate(object? value) =>
        value is string text ? DateOnly.ParseExact(text, "O", CultureInfo.InvariantCulture) : (DateOnly?)value;
}
