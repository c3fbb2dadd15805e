using MediatR;
using Mila.SharedKernel.Infrastructure.Jobs;
using Quartz;

namespace Mila.SharedKernel.Infrastructure.Backups;

/// <summary>Every hour, so that a laptop that sleeps at night gets its backup too.</summary>
internal sealed class BackupSchedule : IJobSchedule
{
    public void AddTo(IQuartzBuilder quartz) => quartz.ScheduleJob<RequestJob<MakeNightlyBackup, Unit>>(trigger =>
        trigger.WithIdentity("back-up", "kernel").WithCronSchedule("0 30 * * * ?"));
}
