using Microsoft.EntityFrameworkCore;
using Mila.SharedKernel.Privacy;

namespace Mila.SharedKernel.Infrastructure.Database;

public static class Redaction
{
    /// <summary>Puts an ellipsis in the place of a person's name and address, in rows that are not theirs and so must stay.</summary>
    public static async Task RedactAsync(
        this DbContext context, Person person, string table, string[] columns, CancellationToken cancellation)
    {
        if (person.Mentions is { } mentions)
        {
            var changes = string.Join(", ", columns.Select(column => $"{column} = regexp_replace({column}, {{0}}, '…', 'gi')"));
            var sql = $"UPDATE {table} SET {changes} WHERE {string.Join(" OR ", columns.Select(column => $"{column} ~* {{0}}"))}";
            await context.Database.ExecuteSqlRawAsync(sql, [mentions], cancellation);
        }
    }
}
