using Mila.Accounts.Application.SigningIn;
using Mila.SharedKernel.Infrastructure.Jobs;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Quartz;

namespace Mila.Accounts.Infrastructure;

[DisallowConcurrentExecution]
internal sealed class PurgeJob(BackgroundSender sender) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken) =>
        (await sender.SendAsSystemAsync(new PurgeExpired(), cancellationToken)).ThrowIfFailed();

    internal sealed class Schedule : IJobSchedule
    {
        public void AddTo(IQuartzBuilder quartz) => quartz.ScheduleJob<PurgeJob>(trigger =>
            trigger.WithIdentity("purge-expired", AccountsDbContext.Schema).WithSimpleSchedule(TimeSpan.FromHours(1)));
    }
}
