using Microsoft.EntityFrameworkCore;
using Mila.SharedKernel.Privacy;

namespace Mila.SharedKernel.Infrastructure.Database;

/// <summary>
/// Free text that spells an erased person's name or address, and that nothing ties to them. It may mean somebody else, so it is counted,
/// and blanked only if the admin has chosen that.
/// </summary>
public sealed class LooseMentions(Consequences consequences)
{
    private static readonly Effect Kept = new("mentions_kept", (count, _) => Phrase.Count(
        count,
        "{0} other record spells this name or address, and stays: nothing ties it to this person.",
        "{0} other records spell this name or address, and stay: nothing ties them to this person."));

    private static readonly Effect Blanked = new("mentions_blanked", (count, _) => Phrase.Count(
        count, "The name or address is blanked in {0} other record.", "The name or address is blanked in {0} other records."));

    /// <summary>For records that a module finds by itself.</summary>
    public void Count(Person person, int records) => consequences.Add(person.BlanksLooseMentions ? Blanked : Kept, records);

    public async Task SweepAsync(DbContext context, Person person, string table, string[] columns, CancellationToken cancellation)
    {
        if (person.LooseMentions is not { } pattern)
        {
            return;
        }

        var rows = string.Join(" OR ", columns.Select(column => $"{column} ~* {{0}}"));
        var changes = string.Join(", ", columns.Select(column => $"{column} = regexp_replace({column}, {{0}}, '…', 'gi')"));
        var update = $"UPDATE {table} SET {changes} WHERE {rows}";
        var count = $"SELECT count(*)::int AS \"Value\" FROM {table} WHERE {rows}";
        Count(person, person.BlanksLooseMentions
            ? await context.Database.ExecuteSqlRawAsync(update, [pattern], cancellation)
            : await context.Database.SqlQueryRaw<int>(count, pattern).SingleAsync(cancellation));
    }
}
