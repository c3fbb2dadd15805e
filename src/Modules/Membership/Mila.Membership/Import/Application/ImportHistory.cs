using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Import.Domain;
using Mila.Membership.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Import.Application;

/// <summary>The stored imports and their files.</summary>
internal sealed class ImportHistory(MembershipDbContext database, ActorContext actors, ClubClock clock)
{
    public async Task<MemberImport> AddAsync(string fileName, ImportOptions options, CancellationToken cancellation)
    {
        var import = database.Add(MemberImport.Of(fileName, options, actors.Current, clock.Now)).Entity;
        await database.SaveChangesAsync(cancellation);
        return import;
    }

    /// <summary>The run, its progress and the person who cancels take turns. A running import's entries do not block this lock.</summary>
    public async Task<MemberImport?> LockAsync(Guid id, CancellationToken cancellation) => (await database.Set<MemberImport>()
        .FromSql($"SELECT * FROM membership.imports WHERE id = {id} FOR NO KEY UPDATE")
        .ToListAsync(cancellation)).SingleOrDefault();

    /// <returns>Null if the attempt was cancelled, or another has followed it.</returns>
    public async Task<MemberImport?> LockAsync(ImportAttempt attempt, CancellationToken cancellation) =>
        await LockAsync(attempt.ImportId, cancellation) is { } import && import.IsAt(attempt) ? import : null;

    public Task StoreRemarksAsync(Guid importId, IReadOnlyList<RemarkGroup> groups, CancellationToken cancellation) =>
        StoreAsync(importId, ImportFileKind.Remarks, groups.Count == 0 ? null : JsonSerializer.SerializeToUtf8Bytes(groups), cancellation);

    /// <param name="content">Null removes the file.</param>
    public async Task StoreAsync(Guid importId, ImportFileKind kind, byte[]? content, CancellationToken cancellation)
    {
        await database.Set<ImportFile>().Where(file => file.ImportId == importId && file.Kind == kind).ExecuteDeleteAsync(cancellation);
        if (content is not null)
        {
            database.Add(new ImportFile(importId, kind, content));
        }
    }
}
