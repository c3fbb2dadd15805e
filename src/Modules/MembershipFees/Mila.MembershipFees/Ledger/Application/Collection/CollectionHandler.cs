using MediatR;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Ledger.Application.Collection;

/// <summary>What a module that collects the money asks of the ledgers, always for many payers at once.</summary>
internal sealed class CollectionHandler(LedgerStore ledgers, ClubClock clock)
    : IHandler<ReserveItems>,
        IHandler<MarkItemsReminded>,
        IHandler<BookReceipts>,
        IHandler<ReverseReceipts>,
        IHandler<UndoCollections>,
        IHandler<PayOutCredits>,
        IHandler<FreezeItems>,
        IHandler<ThawItems>
{
    public Task<Result<Unit>> Handle(ReserveItems request, CancellationToken cancellationToken) => ForAllAsync(
        request.Claims, claim =>
            new(claim.PayerId, claim.ItemIds), (group, claim) => group.Reserve(claim, request.RunName), cancellationToken);

    public Task<Result<Unit>> Handle(MarkItemsReminded request, CancellationToken cancellationToken) =>
        ForAllAsync(request.Claims, claim => new(null, claim.ItemIds), MarkReminded, cancellationToken);

    public Task<Result<Unit>> Handle(BookReceipts request, CancellationToken cancellationToken) =>
        ForAllAsync(
            request.Receipts, money => new(money.PayerId, money.ItemIds), (group, money) => group.Receive(money), cancellationToken);

    public Task<Result<Unit>> Handle(UndoCollections request, CancellationToken cancellationToken) => ForAllAsync(
        request.Collections,
        collected => new(collected.Claim.PayerId, collected.Claim.ItemIds, collected.ReceiptId),
        (group, collected) => group.UndoCollection(collected, request.RunName),
        cancellationToken);

    public Task<Result<Unit>> Handle(ReverseReceipts request, CancellationToken cancellationToken) =>
        ForAllAsync(request.Reversals, reversal => new(null, [], reversal.ReceiptId), ReverseWhatIsLeft, cancellationToken);

    public Task<Result<Unit>> Handle(PayOutCredits request, CancellationToken cancellationToken) =>
        ForAllAsync(request.PayOuts, money => new(money.PayerId, []), (group, money) => group.PayOut(money), cancellationToken);

    public Task<Result<Unit>> Handle(FreezeItems request, CancellationToken cancellationToken) =>
        ForAllAsync(request.Invoices, invoice => new(null, invoice.ItemIds), (group, invoice) => group.Freeze(invoice), cancellationToken);

    public Task<Result<Unit>> Handle(ThawItems request, CancellationToken cancellationToken) =>
        ForAllAsync(request.ItemIds, itemId => new(null, [itemId]), Thaw, cancellationToken);

    private static Result<Unit> MarkReminded(LedgerGroup group, Claim claim)
    {
        group.MarkReminded(claim);
        return Result.Done;
    }

    private static Result<Unit> Thaw(LedgerGroup group, Guid itemId)
    {
        group.Thaw(itemId);
        return Result.Done;
    }

    private static Result<Unit> ReverseWhatIsLeft(LedgerGroup group, Reversal reversal) =>
        group.HasMoneyLeftOf(reversal.ReceiptId) ? group.Reverse(reversal.ReceiptId, reversal.Reason) : Result.Done;

    private async Task<Result<Unit>> ForAllAsync<T>(
        IEnumerable<T> steps, Func<T, Reach> reachOf, Func<LedgerGroup, T, Result<Unit>> apply, CancellationToken cancellation)
    {
        foreach (var chunk in steps.Chunk(LedgerStore.ChunkSize))
        {
            var loaded = await LoadAsync([.. chunk.Select(reachOf)], cancellation);
            var group = new LedgerGroup(loaded, clock.Today);
            foreach (var step in chunk)
            {
                var result = apply(group, step);
                if (result.Failed)
                {
                    return result;
                }
            }

            await ledgers.SaveAsync(loaded, cancellation);
        }

        return Result.Done;
    }

    private async Task<List<PayerLedger>> LoadAsync(List<Reach> reaches, CancellationToken cancellation)
    {
        Guid[] itemIds = [.. reaches.SelectMany(reach => reach.ItemIds)];
        Guid[] receiptIds = [.. reaches.Select(reach => reach.ReceiptId).OfType<Guid>()];
        HashSet<Guid> people =
        [
            .. reaches.Select(reach => reach.PayerId).OfType<Guid>(),
            .. itemIds.Length == 0 ? [] : await ledgers.FindMembersOfItemsAsync(itemIds, cancellation),
            .. receiptIds.Length == 0 ? [] : await ledgers.FindPeopleOfReceiptsAsync(receiptIds, cancellation),
        ];
        return await ledgers.LoadAsync(people.ToArray(), cancellation);
    }

    /// <summary>What leads to the ledgers that a step needs.</summary>
    private sealed record Reach(Guid? PayerId, IReadOnlyList<Guid> ItemIds, Guid? ReceiptId = null);
}
