using Mila.Membership.Application.Import;
using Mila.SharedKernel.Infrastructure.Jobs;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Quartz;

namespace Mila.Membership.Infrastructure;

[DisallowConcurrentExecution]
internal sealed class PurgeImportsJob(BackgroundSender sender) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken) =>
        (await sender.SendAsSystemAsync(new PurgeImports(), cancellationToken)).ThrowIfFailed();

    internal sealed class Schedule : IJobSchedule
    {
        public void AddTo(IQuartzBuilder quartz) => quartz.ScheduleJob<PurgeImportsJob>(trigger =>
            trigger.WithIdentity("purge-imports", MembershipDbContext.Schema).WithSimpleSchedule(TimeSpan.FromDays(1)));
    }
}
