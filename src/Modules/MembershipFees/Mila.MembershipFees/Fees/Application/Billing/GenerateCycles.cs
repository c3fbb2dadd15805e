using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Application;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application.Billing;

/// <summary>Bills every cycle that is due. It is all or nothing for each member, and safe to run twice at once.</summary>
internal sealed record GenerateCycles : IProcess<BillingReport>
{
    public Permission Permission => FeePermissions.Administer;
}

/// <param name="Billed">Members who got at least one cycle.</param>
internal sealed record BillingReport(int Billed = 0, int Cycles = 0, decimal Sum = 0, int Failed = 0)
{
    public static BillingReport operator +(BillingReport one, BillingReport other) =>
        new(one.Billed + other.Billed, one.Cycles + other.Cycles, one.Sum + other.Sum, one.Failed + other.Failed);
}

internal sealed partial class GenerateCyclesHandler(
    MembershipFeesDbContext database, BackgroundSender sender, ActorContext actors, ClubClock clock, ILogger<GenerateCyclesHandler> logger)
    : IHandler<GenerateCycles, BillingReport>
{
    public async Task<Result<BillingReport>> Handle(GenerateCycles request, CancellationToken cancellationToken)
    {
        var today = clock.Today;
        var due = await database.Fees.Where(fee => fee.ReviewOn <= today)
            .Select(fee => fee.MemberId)
            .ToArrayAsync(cancellationToken);
        var report = new BillingReport();
        foreach (var chunk in due.Order().Chunk(LedgerStore.ChunkSize))
        {
            report += await BillAsync(chunk, cancellationToken);
        }

        return report;
    }

    // A chunk that fails is halved until the member who causes it stands alone.
    private async Task<BillingReport> BillAsync(Guid[] memberIds, CancellationToken cancellation)
    {
        try
        {
            return (await sender.SendAsync(actors.Current, new BillMembers(memberIds), cancellation)).Value;
        }
        catch (Exception exception) when (exception is not OperationCanceledException && !DatabaseErrors.IsOutage(exception))
        {
            if (memberIds is not [var memberId])
            {
                return await BillAsync(memberIds[..(memberIds.Length / 2)], cancellation)
                    + await BillAsync(memberIds[(memberIds.Length / 2)..], cancellation);
            }

            LogFailure(exception, memberId);
            var cause = exception.GetBaseException().Message;
            await database.Fees.Where(fee => fee.MemberId == memberId)
                .ExecuteUpdateAsync(set => set.SetProperty(fee => fee.BillingFailure, cause), cancellation);
            return new(Failed: 1);
        }
    }

    [LoggerMessage(LogLevel.Error, "The member {MemberId} could not be billed.")]
    private partial void LogFailure(Exception exception, Guid memberId);
}
