using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.SharedKernel.Operations.Backups;

public sealed record ListBackups : IQuery<StoredBackups>
{
    public Permission Permission => BackupSettings.Permission;
}

public sealed record StoredBackups(string Folder, IReadOnlyList<(string Name, long Bytes)> Files);

internal sealed class ListBackupsHandler(BackupFolder folder) : IHandler<ListBackups, StoredBackups>
{
    public Task<Result<StoredBackups>> Handle(ListBackups request, CancellationToken cancellationToken)
    {
        var files = folder.List(BackupFolder.Nightly).Concat(folder.List(BackupFolder.BeforeUpdate));
        return Task.FromResult(Result.Of(new StoredBackups(folder.Location, [.. files.Select(file => (file.Name, file.Length))])));
    }
}
