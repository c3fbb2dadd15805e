using Mila.Mail.Application.Delivery;
using Mila.Mail.Application.Queue;
using Mila.SharedKernel.Infrastructure.Jobs;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Quartz;

namespace Mila.Mail.Infrastructure;

[DisallowConcurrentExecution]
internal sealed class DeliveryJob(BackgroundSender sender) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken) =>
        (await sender.SendAsSystemAsync(new DeliverMail(), cancellationToken)).ThrowIfFailed();
}

[DisallowConcurrentExecution]
internal sealed class PurgeMailJob(BackgroundSender sender) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken) =>
        (await sender.SendAsSystemAsync(new PurgeMail(), cancellationToken)).ThrowIfFailed();
}

internal sealed class MailSchedule : IJobSchedule
{
    public void AddTo(IQuartzBuilder quartz)
    {
        quartz.ScheduleJob<DeliveryJob>(trigger =>
            trigger.WithIdentity("deliver-mail", MailDbContext.Schema).WithSimpleSchedule(TimeSpan.FromSeconds(3)));
        quartz.ScheduleJob<PurgeMailJob>(trigger =>
            trigger.WithIdentity("purge-mail", MailDbContext.Schema).WithSimpleSchedule(TimeSpan.FromDays(1)));
    }
}
