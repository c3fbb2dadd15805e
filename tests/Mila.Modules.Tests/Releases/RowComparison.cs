using Npgsql;

namespace Mila.Modules.Tests.Releases;

/// <summary>Holds a database to a backup, row for row. It guards what no fact shows, such as password hashes and queued mail.</summary>
/// <param name="rewritten">The tables and columns to leave out.</param>
internal sealed class RowComparison(TestClub club, HashSet<string> rewritten, bool wasRestored)
{
    private const string AuditLog = "audit.entries";
    private const string Mails = "mail.mails";

    // The facts and the going-on tests cover these, so their tables and columns may go. Those that stay are still compared.
    private static readonly string[] SchemasCoveredByFacts = ["fees", "payments"];

    public async Task<List<string>> DifferencesAsync(StoredBackup backup)
    {
        await using var connection = new NpgsqlConnection($"{club.ConnectionString};Pooling=false");
        await connection.OpenAsync();
        var present = (await club.QueryAsync<string>(
            "SELECT table_schema || '.' || table_name || '.' || column_name FROM information_schema.columns")).ToHashSet();
        List<string> differences = [];
        foreach (var table in backup.Tables.Where(table => !rewritten.Contains(table.Name)))
        {
            var columns = table.Columns
                .Where(column => !rewritten.Contains($"{table.Name}.{column}"))
                .ToLookup(column => present.Contains($"{table.Name}.{column}"));
            if (!SchemasCoveredByFacts.Contains(table.Schema))
            {
                differences.AddRange(columns[false].Select(column => $"{table.Name}.{column}: gone"));
            }

            if (columns[true].Any() && await CompareAsync(connection, table, [.. columns[true]]) is { } difference)
            {
                differences.Add(difference);
            }
        }

        return differences;
    }

    private async Task<string?> CompareAsync(NpgsqlConnection connection, StoredTable table, string[] columns)
    {
        var unmatched = (await ReadRowsAsync(connection, table, columns)).ToList();
        var lost = 0;
        foreach (var row in ExpectedRows(table, columns))
        {
            if (!unmatched.Remove(row))
            {
                lost++;
            }
        }

        var added = table.Name == AuditLog ? 0 : unmatched.Count;
        return lost + added == 0 ? null : $"{table.Name}: {lost} lost, {added} new";
    }

    private IEnumerable<string> ExpectedRows(StoredTable table, string[] columns)
    {
        var positions = columns.Select(column => Array.IndexOf(table.Columns, column)).ToList();
        foreach (var row in table.Rows)
        {
            // A restore holds waiting mail back, which may have been sent since the backup.
            var cells = (wasRestored && table.Name == Mails ? row.Replace("\twaiting\t", "\tfailed\t") : row).Split('\t');
            yield return string.Join('\t', positions.Select(position => cells[position]));
        }
    }

    private static async Task<string[]> ReadRowsAsync(NpgsqlConnection connection, StoredTable table, string[] columns)
    {
        using var reader = await connection.BeginTextExportAsync($"COPY {table.CopyTarget(columns)} TO STDOUT");
        return StoredBackup.RowsIn(await reader.ReadToEndAsync());
    }
}
