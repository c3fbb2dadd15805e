using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application.Billing;

internal sealed record BillMembers(IReadOnlyList<Guid> MemberIds) : ICommand<BillingReport>
{
    public Permission Permission => FeePermissions.Administer;
}

internal sealed class BillMembersHandler(BillingStore store) : IHandler<BillMembers, BillingReport>
{
    public async Task<Result<BillingReport>> Handle(BillMembers request, CancellationToken cancellationToken)
    {
        var members = await store.LoadWithoutPastAsync(request.MemberIds, cancellationToken);
        members.ForEach(billing => billing.BillOn());
        await store.SaveAsync(members, cancellationToken);

        var cycles = members.SelectMany(billing => billing.Ledger.NewCycles).ToList();
        var billed = members.Count(billing => billing.Ledger.NewCycles.Count > 0);
        return new BillingReport(billed, cycles.Count, cycles.Sum(cycle => cycle.Amount));
    }
}
