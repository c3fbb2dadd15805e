using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.Fees.Application.Billing;

/// <summary>Removes the untouched cycles that ended before the billing start.</summary>
internal sealed record ApplyBillingStart : ICommand
{
    public Permission Permission => FeePermissions.Administer;
}

/// <summary>What <see cref="ApplyBillingStart"/> would remove.</summary>
internal sealed record CountCyclesBeforeBillingStart : IQuery<(int Count, decimal Sum)>
{
    public Permission Permission => FeePermissions.Administer;
}

internal sealed class ApplyBillingStartHandler(BillingStore store, MembershipFeesDbContext database, ISettings settings)
    : IHandler<ApplyBillingStart>, IHandler<CountCyclesBeforeBillingStart, (int Count, decimal Sum)>
{
    private DateOnly Start => settings.Get(FeeSettings.BillingStart).GetValueOrDefault();

    public async Task<Result<Unit>> Handle(ApplyBillingStart request, CancellationToken cancellationToken)
    {
        var ids = await Before(Start).Select(cycle => cycle.MemberId).Distinct().ToListAsync(cancellationToken);
        await store.ChangeEachAsync(ids, ForgiveBeforeStart, cancellationToken);
        return Result.Done;
    }

    public async Task<Result<(int Count, decimal Sum)>> Handle(
        CountCyclesBeforeBillingStart request, CancellationToken cancellationToken) =>
        (await Before(Start).CountAsync(cancellationToken), await Before(Start).SumAsync(cycle => cycle.Amount, cancellationToken));

    private void ForgiveBeforeStart(MemberBilling billing)
    {
        foreach (var fee in billing.Fees)
        {
            fee.ForgiveBefore(Start);
        }
    }

    private IQueryable<Cycle> Before(DateOnly start) => database.Cycles.Where(cycle =>
        cycle.CycleEnd < start && !cycle.IsTouched && database.Fees.Any(fee => fee.Id == cycle.FeeId && !fee.FeeStartIsManual));
}
