using Mila.Mail.Application.Delivery;
using Mila.Mail.Application.Queue;
using Mila.SharedKernel.Infrastructure.Jobs;
using Quartz;

namespace Mila.Mail.Infrastructure;

internal sealed class MailSchedule : IJobSchedule
{
    public void AddTo(IQuartzBuilder quartz)
    {
        quartz.Repeat<DeliverMail>("deliver-mail", MailDbContext.Schema, TimeSpan.FromSeconds(3));
        quartz.Repeat<PurgeMail>("purge-mail", MailDbContext.Schema, TimeSpan.FromDays(1));
    }
}
