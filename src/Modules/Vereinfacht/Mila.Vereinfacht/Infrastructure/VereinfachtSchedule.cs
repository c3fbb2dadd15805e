using Mila.SharedKernel.Infrastructure.Jobs;
using Mila.Vereinfacht.Application;
using Quartz;

namespace Mila.Vereinfacht.Infrastructure;

internal sealed class VereinfachtSchedule : IJobSchedule
{
    public void AddTo(IQuartzBuilder quartz) =>
        quartz.Repeat<SendDueContacts, SyncRun>("send-due-contacts", VereinfachtDbContext.Schema, TimeSpan.FromSeconds(15));
}
