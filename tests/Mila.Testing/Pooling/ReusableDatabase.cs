using Npgsql;

namespace Mila.Testing.Pooling;

/// <summary>A copy of the template that can be made as new again, as long as only its rows have changed.</summary>
internal sealed class ReusableDatabase : IAsyncDisposable
{
    private const string UsedTables = """
        SELECT oid::regclass::text FROM pg_class
        WHERE relkind = 'r' AND relnamespace::regnamespace::text NOT IN ('pg_catalog', 'information_schema')
            AND relpersistence <> 't' AND pg_relation_size(oid) > 0
        """;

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
    private string _structure = "";

    private ReusableDatabase(string connectionString)
    {
        ConnectionString = connectionString;
        _connection = new($"{connectionString};Pooling=false");
    }

    public string ConnectionString { get; }

    public static async Task<ReusableDatabase> CreateAsync()
    {
        var database = new ReusableDatabase(await TestCluster.Current.CreateDatabaseAsync());
        await database._connection.OpenAsync();
        await database.ExecuteAsync("SET lock_timeout = '1s'");
        foreach (var table in await database.ListAsync<string>(UsedTables))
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

        var changed = await ChangedTablesAsync();
        if (changed.Count > 0)
        {
            await ExecuteAsync($"TRUNCATE {string.Join(", ", changed)} CASCADE");
            foreach (var table in _seeds.Keys.Except(await ListAsync<string>(UsedTables)))
            {
                await WriteRowsAsync(table, _seeds[table]);
            }

            _structure = await ScalarAsync<string>(AllButRows);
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
        var used = await ListAsync<string>(UsedTables);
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
