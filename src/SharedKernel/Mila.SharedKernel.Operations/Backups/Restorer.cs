using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.Extensions.DependencyInjection;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Secrets;
using Npgsql;

namespace Mila.SharedKernel.Operations.Backups;

/// <summary>
/// Puts a backup in the place of the database, in one transaction: it builds the tables as the backup's release had them, copies
/// the rows in past every input rule, and migrates from there. It runs before the pipeline, since the database may be unusable.
/// </summary>
public sealed class Restorer(
    IServiceProvider services,
    DatabaseSession session,
    IEnumerable<ModuleDatabase> databases,
    IEnumerable<IBackupRules> rules,
    SecretKey key,
    UnitOfWork unitOfWork)
{
    private readonly Catalog _catalog = new(session.Connection, [.. databases.Select(database => database.Schema)]);

    /// <returns>What was restored, then what the operator has to know or do.</returns>
    /// <exception cref="RuleViolationException">The restore was refused, and nothing has changed.</exception>
    public async Task<IReadOnlyList<Phrase>> RestoreAsync(string path, string? passphrase, bool replace, CancellationToken cancellation)
    {
        using var backup = BackupFile.OpenVerified(path, passphrase);
        var manifest = backup.Manifest;
        RefuseUnknownMigrations(manifest);
        try
        {
            await session.BeginAsync(WriteLock.Everything, cancellation);
            await session.LockAsync("migrations", cancellation);
            await session.LockAsync(Catalog.RestoreLock, cancellation);
            await ClearAsync(replace, cancellation);
            foreach (var database in databases.Where(database => SavedVersion(database) is not null))
            {
                await MigrateAsync(database, from: null, to: SavedVersion(database), cancellation);
            }

            await FillAsync(backup, cancellation);
            foreach (var database in databases)
            {
                await MigrateAsync(database, from: SavedVersion(database), to: null, cancellation);
            }

            List<Phrase> lines = [Phrase.Of("The backup of {0:g} UTC is restored.", manifest.MadeAt.UtcDateTime)];
            foreach (var rule in rules)
            {
                lines.AddRange(await rule.AfterRestoreAsync(manifest.KeyFingerprint != Manifest.FingerprintOf(key), cancellation));
            }

            unitOfWork.Raise(new BackupRestored(manifest.MadeAt, manifest.Release));
            await unitOfWork.PublishEventsAsync(cancellation);
            await session.CommitAsync(cancellation);
            return lines;
        }
        catch (PostgresException exception) when (exception.SqlState is ['2', '2' or '3', ..])
        {
            throw BackupFile.Damaged(exception.MessageText);
        }
        catch (PostgresException exception)
        {
            throw new EnvironmentException($"The restore failed, and nothing was changed: {exception.MessageText}.", exception);
        }
        finally
        {
            await session.EndAsync();
        }

        string? SavedVersion(ModuleDatabase database) => manifest.Migrations.GetValueOrDefault(database.Schema)?.LastOrDefault();
    }

    private void RefuseUnknownMigrations(Manifest manifest)
    {
        var known = databases.ToDictionary(database => database.Schema, database => database.MigrationIds());
        if (manifest.Migrations.Any(saved => saved.Value.Except(known.GetValueOrDefault(saved.Key, [])).Any()))
        {
            throw BackupFile.FromNewerRelease(manifest.Release);
        }
    }

    private async Task ClearAsync(bool replace, CancellationToken cancellation)
    {
        var present = await _catalog.TablesAsync(cancellation);
        foreach (var table in rules.SelectMany(rule => rule.GuardedTables).Where(present.ContainsKey).Select(Catalog.QuoteTable))
        {
            await _catalog.ExecuteAsync($"LOCK TABLE {table} IN SHARE MODE", cancellation);
            if (!replace && await _catalog.ScalarAsync<bool>($"SELECT EXISTS (SELECT FROM {table})", cancellation))
            {
                throw new RuleViolationException(Error.Conflict(
                    "not_empty", Phrase.Of("This Mila already has members. --replace deletes all its data and restores the backup.")));
            }
        }

        var schemas = string.Join(", ", databases.Select(database => Catalog.Quote(database.Schema)));
        await _catalog.ExecuteAsync(
            $"DROP SCHEMA IF EXISTS {schemas} CASCADE; DROP COLLATION IF EXISTS public.{ModelConventions.ReadingOrder}", cancellation);
    }

    // As a script, because EF's own migrator insists on transactions of its own.
    private async Task MigrateAsync(ModuleDatabase database, string? from, string? to, CancellationToken cancellation)
    {
        var context = (DbContext)services.GetRequiredService(database.ContextType);
        var script = context.GetService<IMigrator>().GenerateScript(from, to, MigrationsSqlGenerationOptions.NoTransactions);
        if (!string.IsNullOrWhiteSpace(script))
        {
            await _catalog.ExecuteAsync(script, cancellation);
        }
    }

    // Without foreign keys the order of tables and rows does not matter; adding them again checks them all.
    private async Task FillAsync(BackupFile backup, CancellationToken cancellation)
    {
        var (tables, foreignKeys) = (await _catalog.TablesAsync(cancellation), await _catalog.ForeignKeysAsync(cancellation));
        foreach (var drop in foreignKeys.Keys)
        {
            await _catalog.ExecuteAsync(drop, cancellation);
        }

        foreach (var table in backup.Manifest.Tables)
        {
            var fits = tables.TryGetValue(table.Name, out var columns)
                && table.Columns.Length > 0
                && table.Columns.Intersect(columns).Count() == table.Columns.Length;
            await CopyAsync(backup, fits ? table : throw BackupFile.Damaged(table.Name), cancellation);
        }

        foreach (var add in foreignKeys.Values)
        {
            await _catalog.ExecuteAsync(add, cancellation);
        }

        var sequences = await _catalog.SequenceNamesAsync(cancellation);
        foreach (var (sequence, value) in backup.Manifest.Sequences)
        {
            if (!sequences.Contains(sequence))
            {
                throw BackupFile.Damaged(sequence);
            }

            await _catalog.ExecuteAsync("SELECT setval($1::regclass, $2)", cancellation, sequence, value);
        }
    }

    private async Task CopyAsync(BackupFile backup, SavedTable table, CancellationToken cancellation)
    {
        // Migrations seed some tables, such as the roles.
        await _catalog.ExecuteAsync($"DELETE FROM {Catalog.QuoteTable(table.Name)}", cancellation);
        var sql = $"COPY {Catalog.CopyTarget(table.Name, table.Columns)} FROM STDIN";
        try
        {
            await using var rows = backup.Open(table);
            await using var copy = await session.Connection.BeginTextImportAsync(sql, cancellation);
            await rows.CopyToAsync(copy.BaseStream, cancellation);
        }
        catch (PostgresException exception) when (
            exception.SqlState is PostgresErrorCodes.SyntaxError or PostgresErrorCodes.ProgramLimitExceeded)
        {
            // PostgreSQL reports a broken or oversized search text like this, and not as wrong data.
            throw BackupFile.Damaged(table.Name);
        }

        await _catalog.ExecuteAsync($"ANALYZE {Catalog.QuoteTable(table.Name)}", cancellation);
    }
}
