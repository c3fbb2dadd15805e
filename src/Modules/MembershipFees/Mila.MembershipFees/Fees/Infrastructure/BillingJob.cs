using Microsoft.Extensions.Logging;
using Mila.MembershipFees.Fees.Application.Billing;
using Mila.SharedKernel.Infrastructure.Jobs;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Quartz;

namespace Mila.MembershipFees.Fees.Infrastructure;

[DisallowConcurrentExecution]
internal sealed partial class BillingJob(BackgroundSender sender, ILogger<BillingJob> logger) : IJob
{
    public static JobKey Key { get; } = new("bill-due-cycles");

    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken)
    {
        if ((await sender.SendAsSystemAsync(new GetClockJump(), cancellationToken)).Value is { } jump)
        {
            LogHeld(jump.LastSeen, jump.Today);
        }
        else if ((await sender.SendAsSystemAsync(new GenerateCycles(), cancellationToken)).Value is { Billed: > 0 } report)
        {
            LogBilled(report.Cycles, report.Billed);
        }
    }

    [LoggerMessage(LogLevel.Warning, "The clock has jumped from {LastSeen:O} to {Today:O}. Billing waits for an admin.")]
    private partial void LogHeld(DateOnly lastSeen, DateOnly today);

    [LoggerMessage(LogLevel.Information, "Created {Cycles} fee cycles for {Members} members.")]
    private partial void LogBilled(int cycles, int members);
}
