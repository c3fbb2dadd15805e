using Mila.Payments.Application.Statements;
using Mila.SharedKernel.Infrastructure.Jobs;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Quartz;

namespace Mila.Payments.Infrastructure;

[DisallowConcurrentExecution]
internal sealed class ForgetDetailsJob(BackgroundSender sender) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken) =>
        (await sender.SendAsSystemAsync(new ForgetUnassignedDetails(), cancellationToken)).ThrowIfFailed();

    internal sealed class Schedule : IJobSchedule
    {
        public void AddTo(IQuartzBuilder quartz) => quartz.ScheduleJob<ForgetDetailsJob>(trigger =>
            trigger.WithIdentity("forget-unassigned-details", PaymentsDbContext.Schema).WithSimpleSchedule(TimeSpan.FromHours(12)));
    }
}
