using Mila.Accounting.Application;
using Mila.SharedKernel.Infrastructure.Jobs;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Quartz;

namespace Mila.Accounting.Infrastructure;

[DisallowConcurrentExecution]
internal sealed class SyncJob(BackgroundSender sender) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken) =>
        (await sender.SendAsSystemAsync(new SendDueContacts(), cancellationToken)).ThrowIfFailed();

    internal sealed class Schedule : IJobSchedule
    {
        public void AddTo(IQuartzBuilder quartz) => quartz.ScheduleJob<SyncJob>(trigger =>
            trigger.WithIdentity("send-due-contacts", AccountingDbContext.Schema).WithSimpleSchedule(TimeSpan.FromSeconds(15)));
    }
}
