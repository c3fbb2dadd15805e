using System.Diagnostics;
using Npgsql;

namespace Mila.Modules.Tests.Faults;

/// <summary>Holds an operation in the middle of its transaction: it locks the audit log, which is written after the change.</summary>
internal sealed class Obstacle(string connectionString) : IAsyncDisposable
{
    private readonly NpgsqlConnection _holder = new($"{connectionString};Pooling=false");

    public static Task<Obstacle> PlaceAsync(string connectionString) => PlaceOnAsync(connectionString, "audit.entries");

    /// <summary>Holds whatever writes to that table.</summary>
    public static Task<Obstacle> PlaceOnAsync(string connectionString, string table) =>
        HoldAsync(connectionString, $"BEGIN; LOCK TABLE {table} IN SHARE MODE");

    /// <summary>Holds an operation later, when all its event handlers have had their say.</summary>
    public static Task<Obstacle> PlaceAtCommitAsync(string connectionString) => HoldAsync(connectionString, """
        CREATE FUNCTION wait() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_advisory_xact_lock_shared(1); RETURN NULL; END';
        CREATE CONSTRAINT TRIGGER wait AFTER INSERT ON audit.entries INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION wait();
        SELECT pg_advisory_lock(1)
        """);

    /// <summary>Waits until a transaction that has already written something runs into it.</summary>
    /// <returns>The id of that transaction's PostgreSQL process.</returns>
    public async Task<int> CatchAsync()
    {
        object? caught = null;
        await Eventually.TrueAsync(async () =>
        {
            await AskAsync("SELECT pg_stat_clear_snapshot()");
            caught = await AskAsync(
                "SELECT pid FROM pg_stat_activity WHERE pg_backend_pid() = ANY(pg_blocking_pids(pid)) AND backend_xid IS NOT NULL");
            return caught is not null;
        });
        return (int)caught!;
    }

    /// <summary>Kills the caught transaction's process along with the server, since it could else still commit.</summary>
    public async Task KillDatabaseAsync(string dataFolder)
    {
        var server = File.ReadLines(Path.Combine(dataFolder, "database", "cluster", "postmaster.pid")).First();
        using var kill = Process.Start("sh", ["-c", $"kill -s KILL {await CatchAsync()} {server}"]);
        await kill.WaitForExitAsync();
        Assert.Equal(0, kill.ExitCode);
    }

    public ValueTask DisposeAsync() => _holder.DisposeAsync();

    private static async Task<Obstacle> HoldAsync(string connectionString, string sql)
    {
        var obstacle = new Obstacle(connectionString);
        await obstacle._holder.OpenAsync();
        await obstacle.AskAsync(sql);
        return obstacle;
    }

    private async Task<object?> AskAsync(string sql)
    {
        await using var command = new NpgsqlCommand(sql, _holder);
        return await command.ExecuteScalarAsync();
    }
}
