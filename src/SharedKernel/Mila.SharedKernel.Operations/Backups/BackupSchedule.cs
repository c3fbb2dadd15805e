using Mila.SharedKernel.Infrastructure.Jobs;
using Quartz;

namespace Mila.SharedKernel.Operations.Backups;

/// <summary>Every hour, so that a laptop that sleeps at night gets its backup too.</summary>
internal sealed class BackupSchedule : IJobSchedule
{
    public void AddTo(IQuartzBuilder quartz) => quartz.RepeatByCron<MakeNightlyBackup>("back-up", "kernel", "0 30 * * * ?");
}
