using MediatR;
using Mila.MembershipFees.Application.Accounts;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Application.Payments;

internal sealed record ReversePayment(Guid MemberId, Guid ReceiptId) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

internal sealed class ReversePaymentHandler(FeeAccounts accounts) : IHandler<ReversePayment>
{
    public Task<Result<Unit>> Handle(ReversePayment request, CancellationToken cancellationToken) =>
        accounts.ChangeAsync(request.MemberId, (account, terms) => account.Reverse(request.ReceiptId, terms.Today), cancellationToken);
}
