using Mila.Accounts.Application.SigningIn;
using Mila.SharedKernel.Infrastructure.Jobs;
using Quartz;

namespace Mila.Accounts.Infrastructure;

internal sealed class AccountsSchedule : IJobSchedule
{
    public void AddTo(IQuartzBuilder quartz) =>
        quartz.Repeat<PurgeExpired>("purge-expired", AccountsDbContext.Schema, TimeSpan.FromHours(1));
}
