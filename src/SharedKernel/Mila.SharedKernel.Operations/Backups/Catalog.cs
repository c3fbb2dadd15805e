using Mila.SharedKernel.Infrastructure.Database;
using Npgsql;

namespace Mila.SharedKernel.Operations.Backups;

/// <summary>What PostgreSQL says is in the modules' schemas. Asking it, and not the models, means that no table can be forgotten.</summary>
internal sealed class Catalog(NpgsqlConnection connection, string[] schemas)
{
    /// <summary>Held shared by backups and alone by a restore, which replaces the tables under a backup's snapshot.</summary>
    public const string RestoreLock = "restore";

    public static string Quote(string identifier) => $"\"{identifier.Replace("\"", "\"\"")}\"";

    public static string QuoteTable(string name) => string.Join('.', name.Split('.', 2).Select(Quote));

    public static string CopyTarget(string table, IEnumerable<string> columns) =>
        $"{QuoteTable(table)} ({string.Join(", ", columns.Select(Quote))})";

    /// <summary>Each table as <c>schema.table</c>, with the columns that can be written.</summary>
    public Task<Dictionary<string, string[]>> TablesAsync(CancellationToken cancellation) => ReadAsync<string[]>(
        $"""
        SELECT n.nspname || '.' || c.relname, array_agg(a.attname::text ORDER BY a.attnum)
        FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace JOIN pg_attribute a ON a.attrelid = c.oid
        WHERE n.nspname = ANY($1) AND c.relkind = 'r' AND c.relname <> '{ModuleDatabase.HistoryTable}'
            AND a.attnum > 0 AND NOT a.attisdropped AND a.attgenerated = ''
        GROUP BY 1 ORDER BY 1
        """,
        cancellation);

    public Task<Dictionary<string, long>> SequencesAsync(CancellationToken cancellation) => ReadAsync<long>(
        "SELECT format('%I.%I', schemaname, sequencename), last_value FROM pg_sequences WHERE schemaname = ANY($1) AND last_value > 0",
        cancellation);

    /// <summary>Also of those that have given out no value yet.</summary>
    public async Task<string[]> SequenceNamesAsync(CancellationToken cancellation) => [.. (await ReadAsync<bool>(
        "SELECT format('%I.%I', schemaname, sequencename), true FROM pg_sequences WHERE schemaname = ANY($1)", cancellation)).Keys];

    /// <summary>For each foreign key, the statement that drops it and the one that adds it again.</summary>
    public Task<Dictionary<string, string>> ForeignKeysAsync(CancellationToken cancellation) => ReadAsync<string>(
        """
        SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', c.conrelid::regclass, c.conname),
            format('ALTER TABLE %s ADD CONSTRAINT %I %s', c.conrelid::regclass, c.conname, pg_get_constraintdef(c.oid))
        FROM pg_constraint c JOIN pg_namespace n ON n.oid = c.connamespace WHERE c.contype = 'f' AND n.nspname = ANY($1)
        """,
        cancellation);

    public async Task<Dictionary<string, List<string>>> MigrationsAsync(CancellationToken cancellation)
    {
        var histories = await ReadAsync<string>(
            $"""
            SELECT schemaname::text, format('%I.%I', schemaname, tablename) FROM pg_tables
            WHERE schemaname = ANY($1) AND tablename = '{ModuleDatabase.HistoryTable}'
            """,
            cancellation);
        Dictionary<string, List<string>> applied = [];
        foreach (var (schema, history) in histories)
        {
            var ids = await ScalarAsync<string[]>($"SELECT array(SELECT migration_id::text FROM {history})", cancellation);
            applied[schema] = [.. ids.Order(StringComparer.Ordinal)];
        }

        return applied;
    }

    public async Task<T> ScalarAsync<T>(string sql, CancellationToken cancellation)
    {
        await using var command = Command(sql);
        return (T)(await command.ExecuteScalarAsync(cancellation))!;
    }

    public async Task ExecuteAsync(string sql, CancellationToken cancellation, params object[] arguments)
    {
        await using var command = Command(sql, arguments);
        await command.ExecuteNonQueryAsync(cancellation);
    }

    private async Task<Dictionary<string, T>> ReadAsync<T>(string sql, CancellationToken cancellation)
    {
        await using var command = Command(sql, [schemas]);
        await using var reader = await command.ExecuteReaderAsync(cancellation);
        Dictionary<string, T> rows = [];
        while (await reader.ReadAsync(cancellation))
        {
            rows[reader.GetString(0)] = reader.GetFieldValue<T>(1);
        }

        return rows;
    }

    private NpgsqlCommand Command(string sql, object[]? arguments = null)
    {
        var command = new NpgsqlCommand(sql, connection) { CommandTimeout = 0 };
        command.Parameters.AddRange((arguments ?? []).Select(value => new NpgsqlParameter { Value = value }).ToArray());
        return command;
    }
}
