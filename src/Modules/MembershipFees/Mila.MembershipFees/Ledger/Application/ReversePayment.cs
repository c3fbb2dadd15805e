using MediatR;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Ledger.Application;

internal sealed record ReversePayment(Guid MemberId, Guid ReceiptId) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

internal sealed class ReversePaymentHandler(LedgerStore ledgers) : IHandler<ReversePayment>
{
    public Task<Result<Unit>> Handle(ReversePayment request, CancellationToken cancellationToken) =>
        ledgers.ChangeAsync(request.MemberId, ledger => ledger.Reverse(request.ReceiptId), cancellationToken);
}
