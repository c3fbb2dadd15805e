using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Jobs;
using Quartz;

namespace Mila.Bookkeeping.Entries.Infrastructure;

internal sealed class VoucherSchedule : IJobSchedule
{
    public void AddTo(IQuartzBuilder quartz) =>
        quartz.Repeat<DeleteExpiredVouchers>("delete-expired-vouchers", BookkeepingDbContext.Schema, TimeSpan.FromHours(12));
}
