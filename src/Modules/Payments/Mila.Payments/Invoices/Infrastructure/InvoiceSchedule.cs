using Mila.Payments.Infrastructure;
using Mila.Payments.Invoices.Application;
using Mila.SharedKernel.Infrastructure.Jobs;
using Quartz;

namespace Mila.Payments.Invoices.Infrastructure;

internal sealed class InvoiceSchedule : IJobSchedule
{
    public void AddTo(IQuartzBuilder quartz) =>
        quartz.Repeat<DeleteExpiredInvoiceFiles>("delete-expired-invoice-files", PaymentsDbContext.Schema, TimeSpan.FromHours(12));
}
