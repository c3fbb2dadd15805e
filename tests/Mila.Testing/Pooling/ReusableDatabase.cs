using Npgsql;

namespace Mila.Testing.Pooling;

/// <summary>A copy of the template that can be made as new again, as long as only its rows have changed.</summary>
internal sealed class ReusableDatabase : IAsyncDisposable
{
    private const string Tables = "SELECT oid::regclass::text FROM pg_class WHERE relkind = 'r' AND oid >= 16384 AND relpersistence <> 't'";

    // The planner takes any table that was never vacuumed for ten pages or more, so below that dead rows change no plan.
    private const string GrownTables = $"{Tables} AND pg_relation_size(oid) >= 10 * 8192";

    // A row of the catalog gets a new xmin whenever it is changed. Statistics count too, as they change the plans.
    private const string AllButRows = """
        SELECT concat_ws(' ',
            (SELECT (count(*), sum(xmin::text::bigint)) FROM pg_namespace WHERE nspname !~ '^pg_'),
            (SELECT (count(*), sum(xmin::text::bigint)) FROM pg_class),
            (SELECT (count(*), sum(xmin::text::bigint)) FROM pg_attribute),
            (SELECT (count(*), sum(xmin::text::bigint)) FROM pg_attrdef),
            (SELECT (count(*), sum(xmin::text::bigint)) FROM pg_constraint),
            (SELECT (count(*), sum(xmin::text::bigint)) FROM pg_trigger),
            (SELECT (count(*), sum(xmin::text::bigint)) FROM pg_proc WHERE oid >= 16384),
            (SELECT (count(*), sum(xmin::text::bigint)) FROM pg_collation WHERE oid >= 16384),
            (SELECT (count(*), sum(xmin::text::bigint)) FROM pg_statistic),
            (SELECT (count(*), sum(last_value)) FROM pg_sequences),
            (SELECT array_agg(setconfig::text) FROM pg_db_role_setting WHERE setdatabase = here.oid),
            (SELECT sessions_killed FROM pg_stat_database WHERE datid = here.oid),
            here.xmin)
        FROM pg_database here WHERE datname = current_database()
        """;

    private const string IsBusy = """
        SELECT EXISTS (SELECT FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid() AND state <> 'idle')
        """;

    private readonly NpgsqlConnection _connection;
    private readonly Dictionary<string, string> _seeds = [];
    private string _usedTables = "";
    private string _structure = "";

    private ReusableDatabase(string connectionString)
    {
        ConnectionString = connectionString;
        _connection = new($"{connectionString};Pooling=false;Max Auto Prepare=200");
    }

    public string ConnectionString { get; }

    public static async Task<ReusableDatabase> CreateAsync()
    {
        var database = new ReusableDatabase(await TestCluster.Current.CreateDatabaseAsync());
        await database._connection.OpenAsync();

        // A replica checks no foreign keys, so the tables may be emptied in any order.
        await database.ExecuteAsync("SET lock_timeout = '1s'; SET session_replication_role = replica");
        var tables = await database.ListAsync<string>(Tables);
        database._usedTables = string.Join(" UNION ALL ", tables.Select(table => $"SELECT '{table}' WHERE EXISTS (TABLE {table})"));
        foreach (var table in await database.ListAsync<string>(database._usedTables))
        {
            database._seeds[table] = await database.ReadRowsAsync(table);
        }

        database._structure = await database.ScalarAsync<string>(AllButRows);
        return database;
    }

    /// <returns>False if more than rows has changed, or something is still at work. Then it is good only for dropping.</returns>
    public async Task<bool> TryResetAsync()
    {
        if (await ScalarAsync<bool>(IsBusy) || await ScalarAsync<string>(AllButRows) != _structure)
        {
            return false;
        }

        // TRUNCATE makes new files for each table and index and empties every session's caches, which costs more than most tests.
        if (await ListAsync<string>(GrownTables) is [_, ..] grown)
        {
            await ExecuteAsync($"TRUNCATE {string.Join(", ", grown)} CASCADE");
            _structure = await ScalarAsync<string>(AllButRows);
        }

        if (await ChangedTablesAsync() is [_, ..] changed)
        {
            await ExecuteAsync(string.Join("; ", changed.Select(table => $"DELETE FROM {table}")));
            foreach (var table in changed.Where(_seeds.ContainsKey))
            {
                await WriteRowsAsync(table, _seeds[table]);
            }
        }

        return true;
    }

    /// <returns>In the text format of <c>COPY</c>.</returns>
    public async Task<string> ReadRowsAsync(string table)
    {
        using var reader = await _connection.BeginTextExportAsync($"COPY {table} TO STDOUT");
        return await reader.ReadToEndAsync();
    }

    public async Task WriteRowsAsync(string table, string rows)
    {
        await using var writer = await _connection.BeginTextImportAsync($"COPY {table} FROM STDIN");
        await writer.WriteAsync(rows);
    }

    public async ValueTask DisposeAsync()
    {
        await _connection.DisposeAsync();
        await TestCluster.Current.DropDatabaseAsync(ConnectionString);
    }

    private async Task<List<string>> ChangedTablesAsync()
    {
        var used = await ListAsync<string>(_usedTables);
        var changed = used.Except(_seeds.Keys).ToList();
        foreach (var (table, seed) in _seeds)
        {
            if (await ReadRowsAsync(table) != seed)
            {
                changed.Add(table);
            }
        }

        return changed;
    }

    private async Task<T> ScalarAsync<T>(string sql) => (await ListAsync<T>(sql)).Single();

    private async Task ExecuteAsync(string sql) => await ListAsync<object>(sql);

    private async Task<List<T>> ListAsync<T>(string sql)
    {
        await using var command = new NpgsqlCommand(sql, _connection);
        await using var reader = await command.ExecuteReaderAsync();
        List<T> values = [];
        while (await reader.ReadAsync())
        {
            values.Add(reader.GetFieldValue<T>(0));
        }

        return values;
    }
}
