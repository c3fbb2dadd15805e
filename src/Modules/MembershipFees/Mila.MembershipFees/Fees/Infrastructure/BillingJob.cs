using Microsoft.Extensions.Logging;
using Mila.MembershipFees.Fees.Application.Billing;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Quartz;

namespace Mila.MembershipFees.Fees.Infrastructure;

[DisallowConcurrentExecution]
internal sealed partial class BillingJob(BackgroundSender sender, ILogger<BillingJob> logger) : IJob
{
    public static JobKey Key { get; } = new("bill-due-cycles");

    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken)
    {
        if ((await sender.SendAsSystemAsync(new GenerateCycles(), cancellationToken)).Value is { Billed: > 0 } report)
        {
            LogBilled(report.Cycles, report.Billed);
        }
    }

    [LoggerMessage(LogLevel.Information, "Created {Cycles} fee cycles for {Members} members.")]
    private partial void LogBilled(int cycles, int members);
}
