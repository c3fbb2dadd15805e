using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.SharedKernel.Operations.Backups;

/// <summary>Writes a backup to a path on the server, and answers with its number of rows.</summary>
internal sealed record SaveBackup(string Path) : IProcess<long>
{
    public Permission Permission => BackupSettings.Permission;
}

internal sealed class SaveBackupHandler(BackupWriter writer) : IHandler<SaveBackup, long>
{
    public async Task<Result<long>> Handle(SaveBackup request, CancellationToken cancellationToken) =>
        (await writer.WriteFileAsync(request.Path, cancellationToken)).Tables.Sum(table => table.Rows);
}
