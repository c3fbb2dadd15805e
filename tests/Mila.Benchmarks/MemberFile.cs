using Bogus;

namespace Mila.Benchmarks;

/// <summary>A list of generated members who joined nine years ago, so that each has ten yearly cycles.</summary>
internal static class MemberFile
{
    public const string Header = "member_number;first_name;last_name;email;street;postal_code;city;join_date;born\n";

    public static int Year { get; } = DateTime.Today.Year;

    /// <param name="yearsAgo">With 0 they join on the first of January, and have one cycle.</param>
    public static string Rows(int first, int count, int yearsAgo = 9)
    {
        var faker = new Faker("de") { Random = new(first) };
        var firstJoin = new DateOnly(Year - yearsAgo, 1, 1);
        return string.Concat(Enumerable.Range(first, count).Select(number =>
        {
            // One in a thousand is whom the searches look for, beside those who have one of these names by chance.
            var (firstName, lastName) = number % 1000 == 0 ? ("Anna", "Schneider") : (faker.Name.FirstName(), faker.Name.LastName());
            return string.Join(
                ';',
                number,
                firstName,
                lastName,
                $"m{number}@example.org",
                faker.Address.StreetName(),
                faker.Random.Int(10000, 99999),
                faker.Address.City(),
                $"{faker.Date.BetweenDateOnly(firstJoin, yearsAgo == 0 ? firstJoin : new(firstJoin.Year, 12, 31)):O}",
                $"{faker.Date.BetweenDateOnly(new(1940, 1, 1), new(2005, 1, 1)):O}\n");
        }));
    }
}
