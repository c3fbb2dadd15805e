using Mila.Membership.Application.Joining;
using Mila.SharedKernel.Infrastructure.Jobs;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Quartz;

namespace Mila.Membership.Infrastructure;

[DisallowConcurrentExecution]
internal sealed class PurgeJoinRequestsJob(BackgroundSender sender) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken) =>
        (await sender.SendAsSystemAsync(new PurgeJoinRequests(), cancellationToken)).ThrowIfFailed();

    internal sealed class Schedule : IJobSchedule
    {
        public void AddTo(IQuartzBuilder quartz) => quartz.ScheduleJob<PurgeJoinRequestsJob>(trigger =>
            trigger.WithIdentity("purge-join-requests", MembershipDbContext.Schema).WithSimpleSchedule(TimeSpan.FromHours(1)));
    }
}
