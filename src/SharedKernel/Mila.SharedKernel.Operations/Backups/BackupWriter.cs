using System.Data;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Json;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Secrets;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Operations.Storage;
using Npgsql;

namespace Mila.SharedKernel.Operations.Backups;

/// <summary>Copies every table out of one snapshot into a zip file, while others go on working.</summary>
internal sealed class BackupWriter(
    NpgsqlDataSource dataSource,
    IEnumerable<ModuleDatabase> databases,
    IEnumerable<IBackupRules> rules,
    SettingsStore settings,
    SecretKey key,
    TimeProvider time)
{
    /// <summary>The file gets its name only once it is whole and on the disk, so a failure leaves an earlier one as it was.</summary>
    public async Task<Manifest> WriteFileAsync(string path, CancellationToken cancellation)
    {
        await settings.EnsureLoadedAsync(cancellation);
        var draft = $"{path}.{Path.GetRandomFileName()}.part";
        try
        {
            Manifest manifest;
            await using (var file = PrivateFiles.Open(draft, FileAccess.Write, FileShare.None))
            {
                manifest = settings.Get(BackupSettings.Passphrase) is { Length: > 0 } passphrase
                    ? await BackupCipher.EncryptAsync(file, passphrase, time.GetUtcNow().UtcDateTime, zip => WriteAsync(zip, cancellation))
                    : await WriteAsync(file, cancellation);
                file.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite: true);
            return manifest;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new EnvironmentException($"Mila could not write the backup {path}: {exception.Message.Replace(draft, path)}", exception);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    private async Task<Manifest> WriteAsync(Stream file, CancellationToken cancellation)
    {
        // On a connection of its own, since the statement that waits for the lock would already fix the snapshot.
        await using var waiting = await dataSource.OpenConnectionAsync(cancellation);
        await using var noRestore = await waiting.BeginTransactionAsync(cancellation);
        await new Catalog(waiting, [])
            .ExecuteAsync("SELECT pg_advisory_xact_lock_shared(hashtextextended($1, 0))", cancellation, Catalog.RestoreLock);

        await using var connection = await dataSource.OpenConnectionAsync(cancellation);
        await using var snapshot = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancellation);
        var catalog = new Catalog(connection, [.. databases.Select(database => database.Schema)]);
        await catalog.ExecuteAsync("SET LOCAL datestyle = ISO; SET LOCAL intervalstyle = postgres", cancellation);

        await using var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true);
        var transient = rules.SelectMany(rule => rule.TransientTables).ToHashSet();
        List<SavedTable> tables = [];
        foreach (var (table, columns) in (await catalog.TablesAsync(cancellation)).Where(table => !transient.Contains(table.Key)))
        {
            tables.Add(await SaveAsync(connection, zip, table, columns, cancellation));
        }

        var manifest = new Manifest(
            Manifest.PresentFormat,
            Manifest.PresentRelease,
            time.GetUtcNow(),
            Manifest.FingerprintOf(key),
            await catalog.MigrationsAsync(cancellation),
            tables,
            await catalog.SequencesAsync(cancellation));
        var json = JsonSerializer.SerializeToUtf8Bytes(manifest, WireJson.Options);
        Add(zip, Manifest.EntryName, json);
        Add(zip, Manifest.ChecksumEntryName, Encoding.ASCII.GetBytes(Convert.ToHexStringLower(SHA256.HashData(json))));
        return manifest;
    }

    private static async Task<SavedTable> SaveAsync(
        NpgsqlConnection connection, ZipArchive zip, string table, string[] columns, CancellationToken cancellation)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        await using var entry = await zip.CreateEntry(SavedTable.EntryNameOf(table), CompressionLevel.Fastest).OpenAsync(cancellation);
        await using var buffered = new BufferedStream(entry, 1 << 16);
        await using var copy = await connection.BeginTextExportAsync($"COPY {Catalog.CopyTarget(table, columns)} TO STDOUT", cancellation);
        var (buffer, rows) = (new byte[1 << 16], 0L);
        while (await copy.BaseStream.ReadAsync(buffer, cancellation) is > 0 and var length)
        {
            hash.AppendData(buffer, 0, length);
            rows += buffer.AsSpan(0, length).Count((byte)'\n');
            await buffered.WriteAsync(buffer.AsMemory(0, length), cancellation);
        }

        return new(table, columns, rows, Convert.ToHexStringLower(hash.GetHashAndReset()));
    }

    private static void Add(ZipArchive zip, string name, byte[] content)
    {
        using var entry = zip.CreateEntry(name).Open();
        entry.Write(content);
    }
}
