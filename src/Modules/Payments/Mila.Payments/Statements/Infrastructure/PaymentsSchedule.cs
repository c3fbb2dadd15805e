using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Application;
using Mila.SharedKernel.Infrastructure.Jobs;
using Quartz;

namespace Mila.Payments.Statements.Infrastructure;

internal sealed class PaymentsSchedule : IJobSchedule
{
    public void AddTo(IQuartzBuilder quartz) =>
        quartz.Repeat<ForgetUnassignedDetails>("forget-unassigned-details", PaymentsDbContext.Schema, TimeSpan.FromHours(12));
}
