using MediatR;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.SharedKernel.Operations.Backups;

/// <summary>Makes today's backup unless it is there, and only then drops the oldest.</summary>
internal sealed record MakeNightlyBackup : IProcess<Unit>
{
    public Permission Permission => BackupSettings.Permission;
}

internal sealed class MakeNightlyBackupHandler(BackupWriter writer, BackupFolder folder, ISettings settings, ClubClock clock)
    : IHandler<MakeNightlyBackup, Unit>
{
    public async Task<Result<Unit>> Handle(MakeNightlyBackup request, CancellationToken cancellationToken)
    {
        var nights = BackupSettings.NightsKept(settings);
        if (nights == 0)
        {
            return Result.Done;
        }

        var path = folder.PathFor(BackupFolder.Nightly, $"{clock.Today:O}");
        if (!File.Exists(path))
        {
            await writer.WriteFileAsync(path, cancellationToken);
            folder.KeepNewest(BackupFolder.Nightly, nights);
        }

        return Result.Done;
    }
}
