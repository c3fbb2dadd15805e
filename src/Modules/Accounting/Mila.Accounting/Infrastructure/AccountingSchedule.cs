using Mila.Accounting.Application;
using Mila.SharedKernel.Infrastructure.Jobs;
using Quartz;

namespace Mila.Accounting.Infrastructure;

internal sealed class AccountingSchedule : IJobSchedule
{
    public void AddTo(IQuartzBuilder quartz) =>
        quartz.Repeat<SendDueContacts, SyncRun>("send-due-contacts", AccountingDbContext.Schema, TimeSpan.FromSeconds(15));
}
