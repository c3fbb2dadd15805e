using Mila.Bookkeeping.Donations.Application;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Jobs;
using Quartz;

namespace Mila.Bookkeeping.Donations.Infrastructure;

internal sealed class ReceiptSchedule : IJobSchedule
{
    public void AddTo(IQuartzBuilder quartz) =>
        quartz.Repeat<DeleteExpiredReceiptFiles>("delete-expired-receipt-files", BookkeepingDbContext.Schema, TimeSpan.FromHours(12));
}
