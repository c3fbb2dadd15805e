using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Bookkeeping.Entries.Application;

/// <summary>Loads what a <see cref="SourcePosting"/> needs, and writes what it did in bulk.</summary>
internal sealed class PostingStore(
    BookkeepingDbContext database, BookStore store, ISender sender, UnitOfWork unitOfWork, Consequences consequences)
{
    public const int ChunkSize = 2000;

    private static readonly Effect Late = new("books_late_entries", (count, _) => Phrase.Count(
        count,
        "This bears on a closed year, so the books get {0} entry in the open one.",
        "This bears on a closed year, so the books get {0} entries in the open one."));

    private static readonly Effect Unfiled = new("books_unfiled", (count, _) => Phrase.Count(
        count,
        "{0} entry in the books loses the category that it was given by hand.",
        "{0} entries in the books lose the categories that they were given by hand."));

    public async Task<AutomaticParts> AutomaticPartsAsync(CancellationToken cancellation) =>
        new(await store.CategoriesAsync(cancellation), (await sender.Send(new GetGroupNames(), cancellation)).Value);

    public async Task<Dictionary<Guid, LedgerReceipt>> ReceiptsAsync(Guid[] ids, CancellationToken cancellation) =>
        ids.Length == 0 ? [] : (await sender.Send(new GetReceipts(ids), cancellation)).Value.ToDictionary(receipt => receipt.Id);

    /// <returns>By source: its entry, then its adjustments.</returns>
    public async Task<Dictionary<Guid, List<Entry>>> EntriesOfAsync(Guid[] sourceIds, CancellationToken cancellation)
    {
        var entries = await database.EntriesWithParts.Where(entry => sourceIds.Contains(entry.SourceId!.Value))
            .OrderBy(entry => entry.Number)
            .ToListAsync(cancellation);
        return entries.GroupBy(entry => entry.SourceId!.Value).ToDictionary(same => same.Key, same => same.ToList());
    }

    public async Task SaveAsync(SourcePosting posting, CancellationToken cancellation)
    {
        await unitOfWork.SaveAsync(cancellation);
        await database.CopyAsync(posting.Added, cancellation);
        await database.CopyAsync([.. posting.Added.SelectMany(entry => entry.Parts)], cancellation);
        database.ChangeTracker.Clear();
        unitOfWork.Collect(posting.Added);
        if (posting.Added.Count(entry => entry.Source != EntrySource.Adjustment) is > 0 and var count)
        {
            unitOfWork.Raise(new EntriesTakenIn(count));
        }

        consequences.Add(Late, posting.Late.Count);
        consequences.Add(Unfiled, posting.Unfiled.Count);
    }
}
