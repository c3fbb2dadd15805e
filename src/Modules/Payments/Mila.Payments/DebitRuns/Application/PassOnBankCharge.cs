using MediatR;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.DebitRuns.Application;

/// <summary>Has the payer owe what the banks took for a returned debit. A second time it adds nothing.</summary>
internal sealed record PassOnBankCharge(Guid DebitId) : ICommand
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class PassOnBankChargeHandler(PaymentsDbContext database, BankCharges bankCharges) : IHandler<PassOnBankCharge>
{
    public async Task<Result<Unit>> Handle(PassOnBankCharge request, CancellationToken cancellationToken)
    {
        if (await database.Debits.FindAsync([request.DebitId], cancellationToken) is not { HasBankCharge: true } debit)
        {
            return Debit.Outdated;
        }

        var withNobody = await bankCharges.PassOnAsync([debit], cancellationToken);
        return withNobody.Count == 0
            ? Result.Done
            : Error.Conflict("nobody_to_charge", Phrase.Of("The payer has been deleted or erased, so the charge stays with the club."));
    }
}
