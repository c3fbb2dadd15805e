using MediatR;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Charges.Application;

internal sealed record GetCharge(Guid Id) : IQuery<(Charge Charge, MemberFee Member)>, IReadsThroughScope
{
    public Permission Permission => FeePermissions.Read;
}

internal sealed class GetChargeHandler(LedgerStore ledgers, ISender sender) : IHandler<GetCharge, (Charge Charge, MemberFee Member)>
{
    public async Task<Result<(Charge Charge, MemberFee Member)>> Handle(GetCharge request, CancellationToken cancellationToken)
    {
        if (await ledgers.FindMemberOfAsync(request.Id, cancellationToken) is not { } memberId)
        {
            return LedgerErrors.ChargeNotFound;
        }

        var member = await sender.Send(new GetMemberFee(memberId), cancellationToken);
        return !member.Failed && member.Value.Ledger.Find(request.Id) is Charge charge
            ? (charge, member.Value)
            : LedgerErrors.ChargeNotFound;
    }
}
