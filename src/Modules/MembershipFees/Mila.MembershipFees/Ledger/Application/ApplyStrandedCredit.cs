using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.MembershipFees.Ledger.Application;

internal sealed record StrandedCreditApplied(Guid PayerId, decimal Amount) : IDomainEvent;

/// <summary>Release 0.1.0 could leave credit beside a payable item.</summary>
internal sealed class ApplyStrandedCredit(MembershipFeesDbContext database, LedgerStore ledgers, UnitOfWork unitOfWork) : IDataRepair
{
    public string Name => "fees.apply_stranded_credit";

    public async Task RunAsync(CancellationToken cancellation)
    {
        var withCredit = await database.Payments.Where(line => line.ItemId == null)
            .GroupBy(line => line.MemberId)
            .Where(lines => lines.Sum(line => line.Amount) > 0)
            .Select(lines => lines.Key)
            .ToListAsync(cancellation);
        (await ledgers.ChangeEachAsync(withCredit, Apply, cancellation)).ThrowIfFailed();
    }

    private Result<Unit> Apply(PayerLedger ledger)
    {
        var before = ledger.Credit;
        ledger.Settle();
        if (ledger.Credit < before)
        {
            unitOfWork.Raise(new StrandedCreditApplied(ledger.Payer.MemberId, before - ledger.Credit));
        }

        return Result.Done;
    }
}
