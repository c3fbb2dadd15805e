using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Ledger.Application.Collection;

/// <summary>What a module that collects the money asks of the ledgers, always for many payers at once.</summary>
internal sealed class CollectionHandler(LedgerStore ledgers, MembershipFeesDbContext database)
    : IHandler<ReserveItems>,
        IHandler<ReleaseItems>,
        IHandler<MarkItemsReminded>,
        IHandler<BookReceipts>,
        IHandler<ReverseReceipts>,
        IHandler<UndoCollections>
{
    public Task<Result<Unit>> Handle(ReserveItems request, CancellationToken cancellationToken) => ForAllAsync(
        request.Claims.ToLookup(claim => claim.PayerId), (ledger, claim) => ledger.Reserve(claim, request.RunName), cancellationToken);

    public Task<Result<Unit>> Handle(ReleaseItems request, CancellationToken cancellationToken) =>
        ForAllAsync(request.Claims.ToLookup(claim => claim.PayerId), Release, cancellationToken);

    public Task<Result<Unit>> Handle(MarkItemsReminded request, CancellationToken cancellationToken) =>
        ForAllAsync(request.Claims.ToLookup(claim => claim.PayerId), MarkReminded, cancellationToken);

    public Task<Result<Unit>> Handle(BookReceipts request, CancellationToken cancellationToken) =>
        ForAllAsync(request.Receipts.ToLookup(money => money.PayerId), (ledger, money) => ledger.Receive(money), cancellationToken);

    public Task<Result<Unit>> Handle(UndoCollections request, CancellationToken cancellationToken) => ForAllAsync(
        request.Collections.ToLookup(collected => collected.Claim.PayerId),
        (ledger, collected) => ledger.UndoCollection(collected, request.RunName),
        cancellationToken);

    // A payer can be deleted only once nothing is left of their payments, so a missing one has nothing to take back.
    public async Task<Result<Unit>> Handle(ReverseReceipts request, CancellationToken cancellationToken)
    {
        Guid[] ids = [.. request.Reversals.Select(reversal => reversal.ReceiptId)];
        var payerIds = await database.Payments.Where(line => ids.Contains(line.ReceiptId)).Select(line => line.MemberId).ToListAsync(cancellationToken);
        return await ledgers.ChangeEachAsync(payerIds, ledger => ApplyInTurn(ledger, request.Reversals, ReverseWhatIsLeft), cancellationToken);
    }

    private static Result<Unit> Release(PayerLedger ledger, Claim claim)
    {
        ledger.Release(claim);
        return Result.Done;
    }

    private static Result<Unit> MarkReminded(PayerLedger ledger, Claim claim)
    {
        ledger.MarkReminded(claim);
        return Result.Done;
    }

    private static Result<Unit> ReverseWhatIsLeft(PayerLedger ledger, Reversal reversal) =>
        ledger.HasMoneyLeftOf(reversal.ReceiptId) ? ledger.Reverse(reversal.ReceiptId, reversal.Reason) : Result.Done;

    private static Result<Unit> ApplyInTurn<T>(PayerLedger ledger, IEnumerable<T> steps, Func<PayerLedger, T, Result<Unit>> apply)
    {
        foreach (var step in steps)
        {
            var result = apply(ledger, step);
            if (result.Failed)
            {
                return result;
            }
        }

        return Result.Done;
    }

    /// <summary>Refused if one of the payers does not exist.</summary>
    private async Task<Result<Unit>> ForAllAsync<T>(
        ILookup<Guid, T> byPayer, Func<PayerLedger, T, Result<Unit>> apply, CancellationToken cancellation)
    {
        var found = 0;
        var result = await ledgers.ChangeEachAsync(
            byPayer.Select(steps => steps.Key),
            ledger =>
            {
                found++;
                return ApplyInTurn(ledger, byPayer[ledger.Payer.Id], apply);
            },
            cancellation);
        if (result.Failed)
        {
            return result;
        }

        return found == byPayer.Count ? Result.Done : LedgerErrors.PayerDeleted;
    }
}
