using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Entries.Application;

/// <summary>A payment in cash goes into the first cash box. Any other is in the books once its statement is.</summary>
internal sealed class FollowCashPayments(
    BookStore store, PostingStore postings, Balances balances, DatabaseSession session, Consequences consequences)
    : IEventHandler<PaymentBooked>
{
    private static readonly Effect GiftsKept = new("books_gifts_kept", (_, sum) => Phrase.Of(
        "{0:C} of this cash is booked as a donation, which stays. If that is wrong too, cancel it in the books.", sum));

    public async Task Handle(EventBatch<PaymentBooked> notification, CancellationToken cancellationToken)
    {
        var inCash = notification.Events.Where(booked => booked.Method == PaymentMethod.Cash).ToList();
        if (inCash.Count == 0 || !store.IsOn)
        {
            return;
        }

        // Payments for different members run side by side, and each takes the next number.
        await session.LockAsync("books", cancellationToken);
        var lessened = await FollowAsync(inCash.Select(booked => booked.ReceiptId), takesLateEntries: false, cancellationToken);
        if (lessened.Count > 0)
        {
            await balances.SettleAsync(await store.CalendarAsync(cancellationToken), lessened, cancellationToken);
        }
    }

    /// <returns>The cash boxes that money has been taken out of.</returns>
    public async Task<List<Guid>> FollowAsync(IEnumerable<Guid> receiptIds, bool takesLateEntries, CancellationToken cancellation)
    {
        var calendar = await store.CalendarAsync(cancellation);
        var automatic = await postings.AutomaticPartsAsync(cancellation);
        List<Guid> lessened = [];
        foreach (var chunk in receiptIds.Distinct().Chunk(PostingStore.ChunkSize))
        {
            var posting = new SourcePosting(calendar, await store.NextNumberAsync(cancellation), takesLateEntries);
            var stored = await postings.EntriesOfAsync(chunk, cancellation);
            var receipts = await postings.ReceiptsAsync(chunk, cancellation);
            var finder = await balances.FinderAsync(cancellation);
            foreach (var receipt in receipts.Values.Where(receipt => receipt.PaidOn >= calendar.Start))
            {
                var entries = stored.Remove(receipt.Id, out var found) ? found : [Add(receipt, finder.CashBox(), automatic, posting)];

                // The household may have another payer by now.
                var payerId = entries[0].Parts.FirstOrDefault(part => part.Origin == PartOrigin.Automatic)?.PersonId;
                var addedBefore = posting.Added.Count;
                posting.FollowCash(entries, automatic.OfCash(payerId, receipt.Shares.Sum(share => share.Left), receipt));
                if (posting.Added.Count > addedBefore && entries[0] is { AmountByHand: > 0, CorrectedByNumber: null })
                {
                    consequences.Add(GiftsKept, 1, entries[0].AmountByHand);
                }
            }

            // These were taken back, and went with their member, while the books were off.
            stored.Values.ToList().ForEach(entries => posting.FollowCash(entries, []));
            lessened.AddRange(posting.Added.Where(entry => entry.Amount < 0).Select(entry => entry.AccountId));
            await postings.SaveAsync(posting, cancellation);
        }

        return lessened;
    }

    private static Entry Add(LedgerReceipt receipt, Account box, AutomaticParts automatic, SourcePosting posting)
    {
        var amount = receipt.Shares.Sum(share => share.Received);
        var entry = posting.Add(
            new(EntrySource.CashPayment, receipt.Id, receipt.PaidOn, amount, automatic.OfCash(receipt.PayerId, amount, receipt)), box.Id);
        entry.NameParty(receipt.PayerName);
        return entry;
    }
}
