using MediatR;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application.Cycles;

internal sealed record GetCycle(Guid Id) : IQuery<(Cycle Cycle, MemberFee Fee)>, IReadsThroughScope
{
    public Permission Permission => FeePermissions.Read;
}

internal sealed class GetCycleHandler(LedgerStore ledgers, ISender sender) : IHandler<GetCycle, (Cycle Cycle, MemberFee Fee)>
{
    public async Task<Result<(Cycle Cycle, MemberFee Fee)>> Handle(GetCycle request, CancellationToken cancellationToken)
    {
        if (await ledgers.FindMemberOfAsync(request.Id, cancellationToken) is not { } memberId)
        {
            return LedgerErrors.CycleNotFound;
        }

        var fee = await sender.Send(new GetMemberFee(memberId), cancellationToken);
        return !fee.Failed && fee.Value.Cycles.FirstOrDefault(cycle => cycle.Id == request.Id) is { } found
            ? (found, fee.Value)
            : LedgerErrors.CycleNotFound;
    }
}
