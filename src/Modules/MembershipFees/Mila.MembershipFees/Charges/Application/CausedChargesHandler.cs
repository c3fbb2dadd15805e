using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Charges.Application;

/// <summary>The charges that reminders and returned debits bring.</summary>
internal sealed class CausedChargesHandler(
    ChargeBooking booking, LedgerStore ledgers, MembershipFeesDbContext database, Consequences consequences)
    : IHandler<AddCharges>, IHandler<WithdrawCharges>, IHandler<FindCharges, IReadOnlyList<Guid>>
{
    private static readonly Effect Stayed = new("charges_stayed", (count, sum) => Phrase.Count(
        count,
        "{0} charge of {1:C} stays, as it has been paid, invoiced or put into a debit run.",
        "{0} charges, together {1:C}, stay, as they have been paid, invoiced or put into a debit run.",
        sum));

    public async Task<Result<Unit>> Handle(AddCharges request, CancellationToken cancellationToken)
    {
        var checks = request.Charges.Select(caused => new ChargeDetails(null, caused.Amount, caused.DueOn).Check(needsText: false));
        if (checks.FirstOrDefault(check => check.Failed) is { } faulty)
        {
            return faulty.Errors[0];
        }

        var added = await booking.AddAsync([.. request.Charges.Select(caused => Charge.From(caused))], cancellationToken);
        return added.Errors.Contains(MemberErrors.NotFound) ? LedgerErrors.PayerDeleted : added;
    }

    public async Task<Result<Unit>> Handle(WithdrawCharges request, CancellationToken cancellationToken)
    {
        var memberIds = await ledgers.FindMembersOfItemsAsync([.. request.ChargeIds], cancellationToken);
        return await ledgers.ChangeEachAsync(memberIds, ledger => Withdraw(request.ChargeIds, ledger), cancellationToken);
    }

    public async Task<Result<IReadOnlyList<Guid>>> Handle(FindCharges request, CancellationToken cancellationToken) =>
        await database.Charges.Where(charge => request.ChargeIds.Contains(charge.Id))
            .Select(charge => charge.Id)
            .ToListAsync(cancellationToken);

    private Result<Unit> Withdraw(IReadOnlyList<Guid> chargeIds, PayerLedger ledger)
    {
        foreach (var charge in ledger.Items.OfType<Charge>().Where(charge => chargeIds.Contains(charge.Id)).ToList())
        {
            if (ledger.Delete(charge).Failed)
            {
                consequences.Add(Stayed, 1, charge.Amount);
            }
        }

        return Result.Done;
    }
}
