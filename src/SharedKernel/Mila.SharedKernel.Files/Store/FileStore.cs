using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.SharedKernel.Files.Store;

/// <summary>
/// Keeps files in the database, inside the running command's transaction. It checks no permission. A file has one owner: the record
/// that holds its id, whose module deletes the file with that record.
/// </summary>
public sealed class FileStore(DatabaseSession session)
{
    // Content lies in parts, so that no upload, download, backup or restore holds a whole file in memory.
    private const int PartBytes = 256 * 1024;

    // Whatever the file claims to be, a browser saves this type and never shows or runs it.
    private const string ContentType = "application/octet-stream";

    public async Task<Result<StoredFile>> AddAsync(IncomingFile incoming, CancellationToken cancellation)
    {
        if (FileLimits.Check(incoming.Size) is { } refusal)
        {
            return refusal;
        }

        var file = new StoredFile(Ids.Next(), FileNames.Clean(incoming.Name), incoming.Size, await incoming.HashAsync(cancellation));
        await ChangeAsync(
            "INSERT INTO kernel.files (id, name, size, sha256) VALUES ($1, $2, $3, $4)",
            [file.Id, file.Name, file.Size, file.Sha256],
            cancellation);

        await using var content = incoming.Open();
        var buffer = new byte[PartBytes];
        for (var start = 0L; start < file.Size; start += PartBytes)
        {
            var part = buffer.AsMemory(0, (int)Math.Min(PartBytes, file.Size - start));
            await content.ReadExactlyAsync(part, cancellation);
            await ChangeAsync(
                "INSERT INTO kernel.file_parts (file_id, start, content) VALUES ($1, $2, $3)", [file.Id, start, part], cancellation);
        }

        return file;
    }

    /// <summary>Those that exist, by id.</summary>
    public async Task<IReadOnlyDictionary<Guid, StoredFile>> FindAsync(IEnumerable<Guid> ids, CancellationToken cancellation)
    {
        Dictionary<Guid, StoredFile> files = [];
        await using (var command = await session.CreateCommandAsync(
            "SELECT id, name, size, sha256 FROM kernel.files WHERE id = ANY($1)", cancellation, ids.ToArray()))
        await using (var rows = await command.ExecuteReaderAsync(cancellation))
        {
            while (await rows.ReadAsync(cancellation))
            {
                files[rows.GetGuid(0)] = new(rows.GetGuid(0), rows.GetString(1), rows.GetInt64(2), rows.GetString(3));
            }
        }

        await session.ReleaseAsync();
        return files;
    }

    /// <param name="name">One that <see cref="FileNames"/> has made.</param>
    public Task RenameAsync(Guid id, string name, CancellationToken cancellation) =>
        ChangeAsync("UPDATE kernel.files SET name = $2 WHERE id = $1", [id, name], cancellation);

    public Task DeleteAsync(IEnumerable<Guid> ids, CancellationToken cancellation) =>
        ChangeAsync("DELETE FROM kernel.files WHERE id = ANY($1)", [ids.ToArray()], cancellation);

    /// <summary>To be written while the request that asked for it lasts.</summary>
    public Download DownloadOf(StoredFile file) =>
        new(file.Name, ContentType, (output, cancellation) => WriteAsync(file, output, cancellation));

    private async Task WriteAsync(StoredFile file, Stream output, CancellationToken cancellation)
    {
        for (var start = 0L; start < file.Size;)
        {
            var part = await ReadPartAsync(file.Id, start, cancellation)
                ?? throw new RuleViolationException(Error.NotFound(Phrase.Of("This file has been deleted.")));
            await output.WriteAsync(part, cancellation);
            start += part.Length;
        }
    }

    // The connection goes back after each part, so that a slow line holds none.
    private async Task<byte[]?> ReadPartAsync(Guid id, long start, CancellationToken cancellation)
    {
        byte[]? part;
        await using (var command = await session.CreateCommandAsync(
            "SELECT content FROM kernel.file_parts WHERE file_id = $1 AND start = $2", cancellation, id, start))
        {
            part = await command.ExecuteScalarAsync(cancellation) as byte[];
        }

        await session.ReleaseAsync();
        return part;
    }

    private async Task ChangeAsync(string sql, object[] arguments, CancellationToken cancellation)
    {
        if (!session.InTransaction)
        {
            throw new InvalidOperationException("Only a command may change a stored file.");
        }

        await using var command = await session.CreateCommandAsync(sql, cancellation, arguments);
        await command.ExecuteNonQueryAsync(cancellation);
    }
}
