using Mila.SharedKernel.Infrastructure.Jobs;
using Quartz;

namespace Mila.MembershipFees.Fees.Infrastructure;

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
