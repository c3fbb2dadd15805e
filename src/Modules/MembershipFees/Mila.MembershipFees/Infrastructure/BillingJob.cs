using Microsoft.Extensions.Logging;
using Mila.MembershipFees.Application.Billing;
using Mila.SharedKernel.Infrastructure.Jobs;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Quartz;

namespace Mila.MembershipFees.Infrastructure;

[DisallowConcurrentExecution]
internal sealed partial class BillingJob(BackgroundSender sender, ILogger<BillingJob> logger) : IJob
{
    public static JobKey Key { get; } = new("bill-due-cycles");

    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken)
    {
        if ((await sender.SendAsSystemAsync(new GenerateCycles(), cancellationToken)).Value is { Billed: > 0 } report)
        {
            LogBilled(report.Cycles, report.Billed);
        }
    }

    [LoggerMessage(LogLevel.Information, "Created {Cycles} fee cycles for {Members} members.")]
    private partial void LogBilled(int cycles, int members);
}

/// <summary>
/// At start-up, which catches up after downtime, and then each hour: whatever the club's time zone is or becomes,
/// a run follows its midnight. With nothing due a run is one look at an index.
/// </summary>
internal sealed class BillingSchedule : IJobSchedule
{
    public void AddTo(IQuartzBuilder quartz)
    {
        quartz.ScheduleJob<BillingJob>(
            trigger => trigger.WithIdentity(BillingJob.Key.Name).WithCronSchedule("0 1 * * * ?"), job => job.WithIdentity(BillingJob.Key));
        quartz.RunAtStartup(BillingJob.Key);
    }
}
