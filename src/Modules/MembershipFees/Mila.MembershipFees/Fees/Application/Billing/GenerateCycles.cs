using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Application;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Jobs;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application.Billing;

/// <summary>Bills every cycle that is due. It is all or nothing for each member, and safe to run twice at once.</summary>
/// <param name="Until">Also the cycles that start by this day, a year ahead at most.</param>
internal sealed record GenerateCycles(DateOnly? Until = null) : IProcess<BillingReport>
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
        if (BillingHorizon.FaultOf(request.Until, clock.Today) is { } fault)
        {
            return fault;
        }

        if ((await sender.SendAsSystemAsync(new NoteToday(), cancellationToken)).Value is { } jump)
        {
            return jump.Refusal;
        }

        var due = await database.Fees.MembersToBill(clock.Today, request.Until).ToArrayAsync(cancellationToken);
        var report = new BillingReport();
        foreach (var chunk in due.Order().Chunk(LedgerStore.ChunkSize))
        {
            report += await BillAsync(chunk, request.Until, cancellationToken);
        }

        return report;
    }

    // A chunk that fails is halved until the member who causes it stands alone.
    private async Task<BillingReport> BillAsync(Guid[] memberIds, DateOnly? until, CancellationToken cancellation)
    {
        try
        {
            return (await sender.SendAsync(actors.Current, new BillMembers(memberIds, until), cancellation)).Value;
        }
        catch (Exception exception) when (exception is not OperationCanceledException && !DatabaseErrors.IsOutage(exception))
        {
            if (memberIds is not [var memberId])
            {
                return await BillAsync(memberIds[..(memberIds.Length / 2)], until, cancellation)
                    + await BillAsync(memberIds[(memberIds.Length / 2)..], until, cancellation);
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
