using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application.Cycles;

internal sealed record DeleteCycle(Guid Id) : ICommand<Cycle>
{
    public Permission Permission => FeePermissions.Write;
}

internal sealed class DeleteCycleHandler(BillingStore store, LedgerStore ledgers) : IHandler<DeleteCycle, Cycle>
{
    public async Task<Result<Cycle>> Handle(DeleteCycle request, CancellationToken cancellationToken)
    {
        if (await ledgers.FindMemberOfAsync(request.Id, cancellationToken) is not { } memberId)
        {
            return LedgerErrors.CycleNotFound;
        }

        return await store.ChangeAsync(memberId, billing => Delete(request.Id, billing), cancellationToken);
    }

    private static Result<Cycle> Delete(Guid id, MemberBilling billing)
    {
        if (billing.Ledger.Find(id) is not Cycle cycle)
        {
            return LedgerErrors.CycleNotFound;
        }

        return billing.Find(cycle.FeeId)!.DeleteCycle(cycle).Map(_ => cycle);
    }
}
