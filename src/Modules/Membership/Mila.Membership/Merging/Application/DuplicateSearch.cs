using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;

namespace Mila.Membership.Merging.Application;

/// <summary>The surest first.</summary>
internal enum Likeness
{
    NameAndBirthDate = 1,
    NameAndEmail = 2,
    NameAndAddress = 3,
    OtherLastName = 4,
}

/// <param name="Total">Of the pairs on all pages.</param>
internal sealed record DuplicateRow(Guid FirstId, Guid SecondId, Likeness? Likeness, int Total);

/// <summary>Finds likely duplicates among all members in one statement. Each rule needs the first name, so twins never match.</summary>
internal static class DuplicateSearch
{
    // Every rule is a join on equal values, which PostgreSQL answers by hashing: the time grows with the members, not with the pairs.
    private static readonly string Sql = $$"""
        WITH people AS MATERIALIZED (
            SELECT member.id, member.email_key AS email, born.number AS born,
                {{Folded("member.first_name")}} AS first_name,
                {{Folded("member.last_name")}} AS last_name,
                replace({{Folded("member.street || coalesce(member.house_number, '')")}}, 'strasse', 'str')
                    || '|' || coalesce(member.postal_code, lower(member.city)) COLLATE "C" AS address
            FROM membership.members member
            LEFT JOIN membership.custom_values born ON born.member_id = member.id AND born.field_id = {0}
            WHERE NOT member.is_erased AND member.first_name IS NOT NULL),
        alike AS (
            {{Pairs(Likeness.NameAndBirthDate, "last_name, born")}}
            UNION ALL {{Pairs(Likeness.NameAndEmail, "last_name, email")}}
            UNION ALL {{Pairs(Likeness.NameAndAddress, "last_name, address")}}
            UNION ALL {{Pairs(Likeness.OtherLastName, "born, email")}}
            UNION ALL {{Pairs(Likeness.OtherLastName, "born, address")}})
        SELECT first_id, second_id, min(likeness) AS likeness, (count(*) OVER ())::int AS total
        FROM alike
        WHERE NOT EXISTS (
            SELECT FROM membership.distinct_pairs marked WHERE marked.first_id = alike.first_id AND marked.second_id = alike.second_id)
        GROUP BY first_id, second_id
        ORDER BY min(name), first_id, second_id
        LIMIT {1} OFFSET {2}
        """;

    /// <param name="birthFieldId">Any other id if the club keeps no birth dates.</param>
    public static Task<List<DuplicateRow>> PageAsync(
        MembershipDbContext database, Guid birthFieldId, Paging paging, CancellationToken cancellation) =>
        database.Database.SqlQueryRaw<DuplicateRow>(Sql, birthFieldId, paging.PageSize, paging.Offset).ToListAsync(cancellation);

    private static string Pairs(Likeness likeness, string columns) => $"""
        SELECT one.id AS first_id, other.id AS second_id, {(int)likeness} AS likeness, concat(one.last_name, ' ', first_name) AS name
        FROM people one JOIN people other USING (first_name, {columns}) WHERE one.id < other.id
        """;

    // Without case, accents, spaces and punctuation, and with Müller, Mueller and Muller as one.
    private static string Folded(string text)
    {
        var bare = $"""regexp_replace(normalize(lower({text}), NFD) COLLATE "C", '[\u0300-\u036f\u2019 .''-]', '', 'g')""";
        (string From, string To)[] spellings = [("ß", "ss"), ("ł", "l"), ("ı", "i"), ("ø", "o"), ("ae", "a"), ("oe", "o"), ("ue", "u")];
        return spellings.Aggregate(bare, (sql, spelling) => $"replace({sql}, '{spelling.From}', '{spelling.To}')");
    }
}
