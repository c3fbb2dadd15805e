using MediatR;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Ledger.Application;

/// <summary>Notes that the club has paid the member's credit back.</summary>
internal sealed record PayOutCredit(Guid MemberId) : ICommand
{
    public Permission Permission => FeePermissions.Write;

    public WriteLock Lock => WriteLock.OneRecord(MemberId);
}

internal sealed class PayOutCreditHandler(LedgerStore ledgers) : IHandler<PayOutCredit>
{
    public Task<Result<Unit>> Handle(PayOutCredit request, CancellationToken cancellationToken) => ledgers.ChangeAsync(
        request.MemberId,
        ledger =>
        {
            ledger.PayOutCredit();
            return Result.Done;
        },
        cancellationToken);
}
