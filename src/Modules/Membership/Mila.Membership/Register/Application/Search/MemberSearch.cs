using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Register.Application.Search;

/// <param name="Rank">Lower is better.</param>
internal sealed record SearchHit(Guid MemberId, int Rank) : IRowOfMember;

/// <summary>Looks each typed word up among the distinct words of all members, then finds the members who have those words.</summary>
internal sealed class MemberSearch(MembershipDbContext database, MemberAccess access, Definitions definitions)
{
    public const int MaxQueryLength = 200;

    // Beyond all that ten misspelt words add up to, so that whoever is found by a sound comes last.
    private const int SoundRank = 1000;

    private enum Likeness
    {
        Part,
        Misspelling,
        Sound,
    }

    private MemberSet InScope => access.InScopeOf(MemberPermissions.Read);

    /// <returns>Null if the text holds nothing to search for.</returns>
    public async Task<IQueryable<SearchHit>?> HitsAsync(string text, CancellationToken cancellation)
    {
        var terms = SearchWords.Typed(text);
        if (terms.Count == 0)
        {
            return null;
        }

        var meant = (await FindMeantWordsAsync(terms, cancellation)).ToLookup(word => (word.Term, word.Likeness), word => word.Word);
        var words = definitions.ShowsStaffData ? "staff_words" : "coalesce(own_words, staff_words)";
        List<object> queries = [];
        List<string> ranks = [], matches = [];
        foreach (var (index, term) in terms.Index())
        {
            // Exact before prefix before part before misspelling; within each, by the weight of the field.
            string[] tiers =
            [
                AnyOf(term.Spellings),
                AnyOf(term.Spellings, ":*"),
                AnyOf(meant[(index, Likeness.Part)]),
                AnyOf(meant[(index, Likeness.Misspelling)]),
            ];
            var namesThatSoundAlike = AnyOf(meant[(index, Likeness.Sound)], ":A");
            var cases = tiers.Index().Where(tier => tier.Item.Length > 0).Select(tier => RankCase(words, Parameter(tier.Item), tier.Index));
            ranks.Add($"CASE {string.Join(' ', cases)} ELSE {SoundRank} END");
            matches.Add($"({string.Join('|', tiers[1..].Append(namesThatSoundAlike).Where(tier => tier.Length > 0))})");
        }

        var sql = $"""
            SELECT member_id, {string.Join(" + ", ranks)} AS rank FROM membership.search_entries
            WHERE {words} @@ {Parameter(string.Join('&', matches))}
            """;
        return InScope.Narrow(database.Database.SqlQueryRaw<SearchHit>(sql, [.. queries]));

        string Parameter(string query)
        {
            queries.Add(query);
            return $"CAST({{{queries.Count - 1}}} AS tsquery)";
        }
    }

    /// <summary>The members whose name holds each of these words exactly.</summary>
    public IQueryable<Guid> Named(string name)
    {
        var query = string.Join('&', SearchWords.Typed(name).Select(term => $"({AnyOf(term.Spellings, ":A")})"));
        var hits = database.Database.SqlQuery<SearchHit>(
            $"SELECT member_id, 0 AS rank FROM membership.search_entries WHERE staff_words @@ CAST({query} AS tsquery)");
        return InScope.Narrow(hits).Select(hit => hit.MemberId);
    }

    private static string AnyOf(IEnumerable<string> words, string suffix = "") =>
        string.Join('|', words.Select(word => SearchIndex.Quote(word) + suffix));

    private static string RankCase(string words, string query, int tier)
    {
        var weights = "abc"
            .Index()
            .Select(weight => $"WHEN ts_filter({words}, ARRAY['{weight.Item}']::\"char\"[]) @@ {query} THEN {weight.Index}");
        return $"WHEN {words} @@ {query} THEN {tier * 10} + CASE {string.Join(' ', weights)} ELSE 3 END";
    }

    private async Task<List<MeantWord>> FindMeantWordsAsync(IReadOnlyList<SearchTerm> terms, CancellationToken cancellation)
    {
        var lookups = terms.Index().SelectMany(term => new[]
        {
            database.Database.SqlQuery<MeantWord>($"""
                SELECT {term.Index} AS term, {(int)Likeness.Part} AS likeness, word FROM membership.search_words
                WHERE word LIKE ANY ({term.Item.PartPatterns.ToArray()})
                """),
            database.Database.SqlQuery<MeantWord>($"""
                SELECT {term.Index} AS term, {(int)Likeness.Misspelling} AS likeness, word FROM membership.search_words
                WHERE word LIKE ANY ({term.Item.TypoCandidatePatterns.ToArray()})
                  AND (word || '') LIKE ANY ({term.Item.TypoPatterns.ToArray()})
                """),
            database.Database.SqlQuery<MeantWord>($"""
                SELECT {term.Index} AS term, {(int)Likeness.Sound} AS likeness, word FROM membership.search_words
                WHERE sound = ANY ({term.Item.Sounds.ToArray()})
                """),
        });
        return await lookups.Aggregate(Queryable.Concat).ToListAsync(cancellation);
    }

    private sealed record MeantWord(int Term, Likeness Likeness, string Word);
}
