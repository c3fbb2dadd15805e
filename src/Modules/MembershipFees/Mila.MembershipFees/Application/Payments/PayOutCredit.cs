using MediatR;
using Mila.MembershipFees.Application.Accounts;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Application.Payments;

/// <summary>Notes that the club has paid the member's credit back.</summary>
internal sealed record PayOutCredit(Guid MemberId) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

internal sealed class PayOutCreditHandler(FeeAccounts accounts) : IHandler<PayOutCredit>
{
    public Task<Result<Unit>> Handle(PayOutCredit request, CancellationToken cancellationToken) =>
        accounts.ChangeAsync(request.MemberId, (account, terms) => account.PayOutCredit(terms.Today), cancellationToken);
}
