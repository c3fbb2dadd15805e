using Npgsql;

namespace Mila.SharedKernel.Operations.Storage.Embedded;

/// <summary>A new ICU may sort text differently, and an index in the old order would then miss rows.</summary>
internal static class SortOrder
{
    private const string HasChanged = """
        SELECT datcollversion IS DISTINCT FROM pg_database_collation_actual_version(oid) FROM pg_database WHERE datname = current_database()
        """;

    // The database's own version is what HasChanged asks for, so it is set after all else.
    private const string RecordVersions = $"""
        DO $$
        DECLARE outdated regcollation;
        BEGIN
            FOR outdated IN SELECT oid FROM pg_collation WHERE collprovider = 'i' AND collnamespace <> 'pg_catalog'::regnamespace LOOP
                EXECUTE format('ALTER COLLATION %s REFRESH VERSION', outdated);
            END LOOP;
            ALTER DATABASE {Cluster.Database} REFRESH COLLATION VERSION;
        END $$
        """;

    public static async Task RebuildIndexesIfChangedAsync(ServerAddress address, CancellationToken cancellation)
    {
        await using var connection = new NpgsqlConnection($"{address.ConnectionString};Pooling=false;Command Timeout=0");
        await connection.OpenAsync(cancellation);
        if (await RunAsync(HasChanged) is true)
        {
            await RunAsync($"REINDEX DATABASE {Cluster.Database}");
            await RunAsync(RecordVersions);
        }

        async Task<object?> RunAsync(string sql)
        {
            await using var command = new NpgsqlCommand(sql, connection);
            return await command.ExecuteScalarAsync(cancellation);
        }
    }
}
