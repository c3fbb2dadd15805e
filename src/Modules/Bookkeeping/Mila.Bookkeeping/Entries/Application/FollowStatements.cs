using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Entries.Application;

/// <summary>Makes one entry of each entry of the statements, and keeps it in step with what is booked for it.</summary>
internal sealed class FollowStatements(
    BookkeepingDbContext database, BookStore store, PostingStore postings, Balances balances, ISender sender, Consequences consequences) :
    IEventHandler<StatementEntriesChanged>,
    IEventHandler<StatementEntryIdentified>,
    IEventHandler<StatementDetailsErased>
{
    private static readonly Effect Found = new("books_typed_found", (count, _) => Phrase.Count(
        count,
        "{0} entry that was typed into the books is on this statement. It is counted once.",
        "{0} entries that were typed into the books are on this statement. Each is counted once."));

    public async Task Handle(EventBatch<StatementEntriesChanged> notification, CancellationToken cancellationToken)
    {
        if (store.IsOn)
        {
            await FollowAsync(notification.Events.SelectMany(changed => changed.EntryIds), takesLateEntries: false, cancellationToken);
        }
    }

    // This and the next hold while the books are off too, since their entries are kept.
    public async Task Handle(EventBatch<StatementEntryIdentified> notification, CancellationToken cancellationToken)
    {
        var formerIds = notification.Events.Select(each => each.FormerId).ToArray();
        var ids = notification.Events.Select(each => each.EntryId).ToArray();
        await database.Database.ExecuteSqlAsync(
            $"""
            UPDATE books.entries entry SET source_id = known.id
            FROM unnest({formerIds}, {ids}) AS known (former_id, id) WHERE entry.source_id = known.former_id
            """,
            cancellationToken);
    }

    public async Task Handle(EventBatch<StatementDetailsErased> notification, CancellationToken cancellationToken)
    {
        var stored = await postings.EntriesOfAsync([.. notification.Events.SelectMany(erased => erased.EntryIds)], cancellationToken);
        if (stored.Count == 0)
        {
            return;
        }

        foreach (var seen in (await sender.Send(new GetStatementEntries([.. stored.Keys]), cancellationToken)).Value)
        {
            stored[seen.Id].ForEach(entry => entry.Describe(seen));
        }
    }

    public async Task FollowAsync(IEnumerable<Guid> sourceIds, bool takesLateEntries, CancellationToken cancellation)
    {
        var calendar = await store.CalendarAsync(cancellation);
        var automatic = await postings.AutomaticPartsAsync(cancellation);
        foreach (var chunk in sourceIds.Distinct().Chunk(PostingStore.ChunkSize))
        {
            var posting = new SourcePosting(calendar, await store.NextNumberAsync(cancellation), takesLateEntries);
            await FollowAsync(chunk, calendar, automatic, posting, cancellation);
            await postings.SaveAsync(posting, cancellation);
            consequences.Add(Found, posting.Twins.Count);
            (await sender.SetFiledAsideAsync(posting.Twins.Where(twin => !twin.MayBeFee), cancellation)).ThrowIfFailed();
        }

        await balances.FollowStatementsAsync(calendar, cancellation);
    }

    private async Task FollowAsync(
        Guid[] sourceIds, BookCalendar calendar, AutomaticParts automatic, SourcePosting posting, CancellationToken cancellation)
    {
        var stored = await postings.EntriesOfAsync(sourceIds, cancellation);
        var seenEntries = (await sender.Send(new GetStatementEntries(sourceIds), cancellation)).Value
            .Where(seen => seen.BookedOn >= calendar.Start)
            .ToList();
        var receipts = await postings.ReceiptsAsync(
            [.. seenEntries.SelectMany(seen => seen.Fees).Select(money => money.ReceiptId).OfType<Guid>()], cancellation);
        var finder = await balances.FinderAsync(cancellation);
        var categories = automatic.Categories;
        var typed = seenEntries.TrueForAll(seen => stored.ContainsKey(seen.Id)) ? [] : await TypedForBanksAsync(calendar, cancellation);
        foreach (var seen in seenEntries)
        {
            var facts = new EntryFacts(
                EntrySource.Statement, seen.Id, seen.BookedOn, seen.Amount, automatic.OfStatementEntry(seen, receipts));
            var accountId = finder.FindOrOpen(seen.Account, seen.IsAccountByNumber).Id;
            var addedBefore = posting.Added.Count;
            if (!stored.Remove(seen.Id, out var entries))
            {
                var twin = posting.TakeTwin(facts, accountId, typed, entry => Twin.Resembles(entry, seen, categories, finder.Accounts));
                entries = twin is null ? [] : [twin];
            }

            if (entries.Count == 0)
            {
                entries.Add(posting.Add(facts, accountId));
            }
            else
            {
                posting.FollowStatement(entries, facts.Amount, facts.Parts);
            }

            entries.Union(posting.Added[addedBefore..]).ToList().ForEach(entry => entry.Describe(seen));
            if (seen.Account is not null && (entries[0].AccountId == accountId || !entries[0].IsClosed(calendar)))
            {
                entries[0].ProveAccount(accountId);
            }
        }

        // A sum has given way to payments that all may be another entry's.
        stored.Values.ToList().ForEach(entries => posting.FollowStatement(entries, 0, []));
    }

    private Task<List<Entry>> TypedForBanksAsync(BookCalendar calendar, CancellationToken cancellation) => database.EntriesWithParts
        .Where(entry => entry.Source == EntrySource.Typed && entry.CorrectsId == null && entry.CorrectedByNumber == null)
        .Where(entry => entry.Date >= calendar.FirstOpenDay.AddDays(-Twin.DaysApart))
        .Where(entry => database.Accounts.Any(account => account.Id == entry.AccountId && account.Kind == AccountKind.Bank))
        .OrderBy(entry => entry.Number)
        .ToListAsync(cancellation);
}
