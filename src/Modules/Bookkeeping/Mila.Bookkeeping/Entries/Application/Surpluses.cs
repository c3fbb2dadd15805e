using MediatR;
using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Entries.Application;

/// <summary>What an entry's payers have paid beyond their fees, and still have as credit.</summary>
internal sealed record ListSurpluses(Guid EntryId) : IQuery<IReadOnlyList<EntrySurplus>>
{
    public Permission Permission => BookPermissions.Write;
}

internal sealed record EntrySurplus(Guid ReceiptId, Guid PayerId, decimal Amount);

/// <summary>Takes a surplus out of its payer's credit, and books it as their donation.</summary>
internal sealed record TurnSurplusIntoGift(Guid EntryId, Guid ReceiptId, decimal Amount) : ICommand
{
    public Permission Permission => BookPermissions.Write;
}

internal sealed class SurplusHandler(BookStore store, ISender sender, UnitOfWork unitOfWork, Translator translator)
    : IHandler<ListSurpluses, IReadOnlyList<EntrySurplus>>, IHandler<TurnSurplusIntoGift>
{
    public async Task<Result<IReadOnlyList<EntrySurplus>>> Handle(ListSurpluses request, CancellationToken cancellationToken) =>
        await SurplusesAsync(await store.EntryAsync(request.EntryId, cancellationToken), cancellationToken);

    public async Task<Result<Unit>> Handle(TurnSurplusIntoGift request, CancellationToken cancellationToken)
    {
        var calendar = await store.CalendarAsync(cancellationToken);
        var entry = await store.EntryAsync(request.EntryId, cancellationToken);
        var surplus = (await SurplusesAsync(entry, cancellationToken)).Find(each => each.ReceiptId == request.ReceiptId);
        if (surplus is null || request.Amount <= 0 || request.Amount > surplus.Amount)
        {
            return Error.Invalid("gift", "no_surplus", Phrase.Of(
                "{0:C} of this payment is credit. A donation is above zero and no more than that.", surplus?.Amount ?? 0));
        }

        var gifts = (await store.CategoriesAsync(cancellationToken))[StandardCategory.Gifts];
        entry.TurnIntoGift(surplus.PayerId, request.Amount, gifts, calendar).ThrowIfFailed();
        await sender.Send(new GiveUpSurplus(surplus.ReceiptId, request.Amount, translator[Phrase.Of("Donated")]), cancellationToken);

        // A transfer that was a gift as a whole would now wait to be assigned again.
        await unitOfWork.PublishEventsAsync(cancellationToken);
        return await sender.SetFiledAsideAsync([await store.EntryAsync(entry.Id, cancellationToken)], cancellationToken);
    }

    private async Task<List<EntrySurplus>> SurplusesAsync(Entry entry, CancellationToken cancellation)
    {
        var ahead = entry.Parts.Where(part => part is { MadeAs: StandardCategory.Fees, FeeTypeId: null, Amount: > 0, PersonId: not null })
            .Where(part => part.Origin == PartOrigin.Automatic)
            .ToLookup(part => part.PersonId!.Value, part => part.Amount);
        if (ahead.Count == 0 || entry.SourceId is not { } sourceId || entry.Source == EntrySource.Adjustment)
        {
            return [];
        }

        List<FeeMoney> paid = entry.Source == EntrySource.CashPayment
            ? [new(ahead.First().Key, sourceId, entry.Amount)]
            : [.. (await sender.Send(new GetStatementEntries([sourceId]), cancellation)).Value.SelectMany(seen => seen.Fees)];
        var payers = paid.Where(money => money.ReceiptId is not null && ahead.Contains(money.PayerId))
            .ToDictionary(money => money.ReceiptId!.Value, money => money.PayerId);
        var surpluses = (await sender.Send(new GetSurpluses([.. payers.Keys]), cancellation)).Value;
        return
        [
            .. from surplus in surpluses
               let payerId = payers[surplus.ReceiptId]
               select new EntrySurplus(surplus.ReceiptId, payerId, Math.Min(surplus.Amount, ahead[payerId].Sum())),
        ];
    }
}
