using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace Mila.SharedKernel.Infrastructure.Database;

/// <summary>Brings every module's schema up to date. Processes that start together take turns.</summary>
internal sealed class Migrator(IServiceProvider services, NpgsqlDataSource dataSource, IEnumerable<ModuleDatabase> databases)
{
    public async Task MigrateAsync(CancellationToken cancellation)
    {
        await using var connection = await dataSource.OpenConnectionAsync(cancellation);
        await using var heldWhileMigrating = await connection.BeginTransactionAsync(cancellation);
        await using (var takeLock = new NpgsqlCommand("SELECT pg_advisory_xact_lock(hashtextextended('migrations', 0))", connection))
        {
            takeLock.CommandTimeout = 0;
            await takeLock.ExecuteNonQueryAsync(cancellation);
        }

        var migrated = await ReadAsync(
            $"SELECT schemaname::text FROM pg_tables WHERE tablename = '{ModuleDatabase.HistoryTable}'", cancellation);
        var outdated = await FindOutdatedAsync(migrated, cancellation);
        if (outdated.Count > 0 && migrated.Count > 0)
        {
            await using var scope = services.CreateAsyncScope();
            await scope.ServiceProvider.GetRequiredService<IBeforeUpdate>().RunAsync(cancellation);
        }

        foreach (var database in outdated)
        {
            await using var scope = services.CreateAsyncScope();
            var context = (DbContext)scope.ServiceProvider.GetRequiredService(database.ContextType);
            try
            {
                await context.Database.MigrateAsync(cancellation);
            }
            catch (PostgresException exception)
            {
                throw new EnvironmentException(
                    $"Mila could not set up the schema \"{database.Schema}\": {exception.MessageText}. "
                    + "The database user must own the database, and the server needs ICU and the contrib extensions.",
                    exception);
            }
        }
    }

    // Asks the history tables directly: building every EF model only to learn that nothing is due would slow each command.
    private async Task<List<ModuleDatabase>> FindOutdatedAsync(List<string> migrated, CancellationToken cancellation)
    {
        List<ModuleDatabase> outdated = [];
        foreach (var database in databases)
        {
            var known = database.MigrationIds();
            var applied = migrated.Contains(database.Schema)
                ? await ReadAsync($"SELECT migration_id FROM \"{database.Schema}\".{ModuleDatabase.HistoryTable}", cancellation)
                : [];
            if (applied.Except(known).FirstOrDefault() is { } unknown)
            {
                throw new EnvironmentException(
                    $"This database was last used by a newer Mila (it has the migration {database.Schema}/{unknown}). "
                    + "Start that release or a later one.");
            }

            if (known.Except(applied).Any())
            {
                outdated.Add(database);
            }
        }

        return outdated;
    }

    // Each read has a transaction of its own: a lock left on a history table would block the migration itself.
    private async Task<List<string>> ReadAsync(string sql, CancellationToken cancellation)
    {
        await using var command = dataSource.CreateCommand(sql);
        await using var reader = await command.ExecuteReaderAsync(cancellation);
        List<string> values = [];
        while (await reader.ReadAsync(cancellation))
        {
            values.Add(reader.GetString(0));
        }

        return values;
    }
}
