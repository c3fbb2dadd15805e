using Mila.Membership.Import.Application;
using Mila.Membership.Joining.Application;
using Mila.Membership.Register.Application.Search;
using Mila.SharedKernel.Infrastructure.Jobs;
using Quartz;

namespace Mila.Membership.Infrastructure;

internal sealed class MembershipSchedule : IJobSchedule
{
    public void AddTo(IQuartzBuilder quartz)
    {
        quartz.Repeat<PurgeImports>("purge-imports", MembershipDbContext.Schema, TimeSpan.FromDays(1));
        quartz.Repeat<PurgeJoinRequests>("purge-join-requests", MembershipDbContext.Schema, TimeSpan.FromHours(1));
        quartz.RepeatByCron<FollowGroupDates>("follow-group-dates", MembershipDbContext.Schema, "1 0 * * * ?");
    }
}
