using System.Globalization;
using Bogus;
using Bogus.DataSets;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Demo;

internal sealed record DemoFields(Guid BirthDate, Guid Gender, Guid Phone, Guid PhotoConsent, Guid KeyNumber);

/// <summary>Made-up households without end. Addresses and phone numbers come from ranges that are reserved for examples.</summary>
/// <param name="groups">The board first, the youth last, and the sports between them.</param>
internal sealed class DemoFamilies(Random random, DateOnly today, DemoFields fields, IReadOnlyList<Guid> groups)
{
    private const int BoardSize = 5;

    private static readonly (string PostalCode, string City)[] Towns =
    [
        ("01067", "Dresden"),
        ("01099", "Dresden"),
        ("01277", "Dresden"),
        ("01445", "Radebeul"),
        ("01705", "Freital"),
        ("01796", "Pirna"),
        ("01662", "Meißen"),
    ];

    private readonly Faker _faker = new("de") { Random = new(random.Next()) };
    private int _count;
    private int _onBoard;

    public IEnumerable<MemberData> People() => Enumerable.InfiniteSequence(0, 1).SelectMany(_ => Household());

    private IEnumerable<MemberData> Household()
    {
        var (postalCode, city) = Towns[random.Next(Towns.Length)];
        var home = new MemberData
        {
            LastName = _faker.Name.LastName(),
            Street = _faker.Address.StreetName(),
            HouseNumber = Text(random.Next(1, 90)),
            PostalCode = postalCode,
            City = city,
        };
        var age = random.Next(19, 84);
        var head = Person(home, age);
        yield return head;

        if (random.Next(4) == 0)
        {
            yield return Person(home, Math.Max(19, age + random.Next(-5, 6)));
        }

        for (var children = age is > 28 and < 52 ? random.Next(3) : 0; children > 0; children--)
        {
            yield return Person(home, random.Next(5, 18)) with { Email = head.Email };
        }
    }

    private MemberData Person(MemberData home, int age)
    {
        var isFemale = random.Next(2) == 0;
        var firstName = _faker.Name.FirstName(isFemale ? Name.Gender.Female : Name.Gender.Male);
        var joined = today.AddDays(-(int)(Math.Pow(random.NextDouble(), 1.6) * 365 * Math.Min(age - 4, 42)));
        var left = random.Next(9) == 0 ? new DateOnly(random.Next(joined.Year, today.Year + 1), 12, 31) : (DateOnly?)null;
        var mailbox = Naming.FreeSlug($"{firstName} {home.LastName}", []).Replace('-', '.');
        var usualGender = isFemale ? "weiblich" : "männlich";
        Dictionary<Guid, string?> values = new()
        {
            [fields.BirthDate] = today.AddYears(-age).AddDays(-random.Next(365)).ToString("O", CultureInfo.InvariantCulture),
            [fields.Gender] = random.Next(80) == 0 ? "divers" : usualGender,
            [fields.Phone] = age >= 18 && random.Next(3) > 0 ? $"030 23125 {Text(random.Next(100, 1000))}" : null,
            [fields.PhotoConsent] = random.Next(3) == 0 ? Consent() : null,
            [fields.KeyNumber] = random.Next(25) == 0 ? Text(random.Next(1, 200)) : null,
        };
        return home with
        {
            MemberNumber = Text(++_count),
            FirstName = firstName,
            Email = age > 75 && random.Next(2) == 0 ? null : $"{mailbox}{(_count > 1000 ? Text(random.Next(100)) : "")}@example.org",
            JoinDate = joined,
            ExitDate = left,
            CustomValues = values.Where(value => value.Value is not null).ToDictionary(value => value.Key, value => value.Value!),
            GroupIds = [groups[random.Next(1, groups.Count - 1)], .. YouthOrBoard(age, hasLeft: left is not null)],
        };
    }

    private string Consent() => random.Next(4) == 0 ? "false" : "true";

    private Guid[] YouthOrBoard(int age, bool hasLeft) => age switch
    {
        < 18 => [groups[^1]],
        > 30 when !hasLeft && _onBoard++ < BoardSize => [groups[0]],
        _ => [],
    };

    private static string Text(int number) => number.ToString(CultureInfo.InvariantCulture);
}
