using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Operations.Storage;
using Mila.SharedKernel.Settings;

namespace Mila.SharedKernel.Operations.Backups;

public sealed record DownloadBackup : IQuery<Download>
{
    public Permission Permission => BackupSettings.Permission;
}

internal sealed class DownloadBackupHandler(BackupWriter writer, DataFolder folder, ISettings settings, ClubClock clock)
    : IHandler<DownloadBackup, Download>
{
    public Task<Result<Download>> Handle(DownloadBackup request, CancellationToken cancellationToken) =>
        Task.FromResult(Result.Of(new Download(
            $"mila-backup-{clock.Today:O}{BackupSettings.FileExtension(settings)}",
            BackupSettings.Encrypts(settings) ? "application/octet-stream" : "application/zip",
            SendAsync)));

    // Through a file, so that a slow line does not hold the snapshot open and a failure never arrives as half a backup.
    private async Task SendAsync(Stream output, CancellationToken cancellation)
    {
        var path = folder.Entry($"download-{Ids.Next()}.zip");
        await writer.WriteFileAsync(path, cancellation);
        await using var file = new FileStream(path, new FileStreamOptions { Options = FileOptions.DeleteOnClose });
        await file.CopyToAsync(output, cancellation);
    }
}
