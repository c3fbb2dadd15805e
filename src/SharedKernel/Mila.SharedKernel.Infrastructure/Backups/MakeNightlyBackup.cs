using MediatR;
using Mila.SharedKernel.Infrastructure.Jobs;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;
using Quartz;

namespace Mila.SharedKernel.Infrastructure.Backups;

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
        if (nights > 0 && folder.PathFor(BackupFolder.Nightly, $"{clock.Today:O}") is var path && !File.Exists(path))
        {
            await writer.WriteFileAsync(path, cancellationToken);
            folder.KeepNewest(BackupFolder.Nightly, nights);
        }

        return Result.Done;
    }
}

/// <summary>Every hour, so that a laptop that sleeps at night gets its backup too.</summary>
internal sealed class BackupSchedule : IJobSchedule
{
    public void AddTo(IQuartzBuilder quartz) => quartz.ScheduleJob<RequestJob<MakeNightlyBackup, Unit>>(trigger =>
        trigger.WithIdentity("back-up", "kernel").WithCronSchedule("0 30 * * * ?"));
}
