using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application.Billing;

/// <param name="Until">Also the cycles that start by this day.</param>
internal sealed record BillMembers(IReadOnlyList<Guid> MemberIds, DateOnly? Until = null) : ICommand<BillingReport>
{
    public Permission Permission => FeePermissions.Administer;
}

/// <summary>Bills everyone's cycles that start by a day, all or none, so that a page can ask first.</summary>
internal sealed record BillAhead(DateOnly? Until) : ICommand<BillingReport>
{
    public Permission Permission => FeePermissions.Write;
}

internal sealed class BillMembersHandler(BillingStore store, MembershipFeesDbContext database, ClubClock clock)
    : IHandler<BillMembers, BillingReport>, IHandler<BillAhead, BillingReport>, IHandler<BillCyclesDueBy>
{
    public async Task<Result<BillingReport>> Handle(BillMembers request, CancellationToken cancellationToken) =>
        await BillAsync(request.MemberIds, request.Until, DateOnly.MaxValue, cancellationToken);

    public async Task<Result<BillingReport>> Handle(BillAhead request, CancellationToken cancellationToken) => request.Until is { } until
        ? await BillAllAsync(until, DateOnly.MaxValue, cancellationToken)
        : FieldErrors.Required("until");

    public async Task<Result<Unit>> Handle(BillCyclesDueBy request, CancellationToken cancellationToken) =>
        (await BillAllAsync(request.Day, request.Day, cancellationToken)).Map(_ => Unit.Value);

    private async Task<Result<BillingReport>> BillAllAsync(DateOnly startingBy, DateOnly dueBy, CancellationToken cancellation)
    {
        if (BillingHorizon.FaultOf(startingBy, clock.Today) is { } fault)
        {
            return fault;
        }

        var report = new BillingReport();
        var members = await database.Fees.MembersToBill(clock.Today, startingBy).ToListAsync(cancellation);
        foreach (var chunk in members.Order().Chunk(LedgerStore.ChunkSize))
        {
            report += await BillAsync(chunk, startingBy, dueBy, cancellation);
        }

        return report;
    }

    private async Task<BillingReport> BillAsync(
        IReadOnlyList<Guid> memberIds, DateOnly? startingBy, DateOnly dueBy, CancellationToken cancellation)
    {
        var payers = await store.LoadWithoutPastAsync(memberIds, cancellation);
        foreach (var fee in payers.SelectMany(payer => payer.Fees))
        {
            fee.BillOn();
            if (startingBy > clock.Today)
            {
                fee.BillAhead(startingBy.Value, dueBy);
            }
        }

        await store.SaveAsync(payers, cancellation);
        var cycles = payers.SelectMany(payer => payer.Ledger.Billing.Added.OfType<Cycle>()).ToList();
        return new(cycles.DistinctBy(cycle => cycle.MemberId).Count(), cycles.Count, cycles.Sum(cycle => cycle.Amount));
    }
}
