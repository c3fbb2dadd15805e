using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Files.Store;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Privacy;

namespace Mila.Bookkeeping.Entries.Application;

internal sealed class BookedPersonalData(
    BookkeepingDbContext database,
    BookStore store,
    FileStore files,
    ISender sender,
    Consequences consequences,
    LooseMentions loose,
    ClubClock clock) : IPersonalData
{
    private static readonly Effect Retained = new("vouchers_retained", (count, _) => Phrase.Count(
        count,
        "{0} voucher in the books may name this person. Tax law demands it for {1} years after its year. Then Mila deletes it.",
        "{0} vouchers in the books may name this person. Tax law demands them for {1} years after their year. Then Mila deletes them.",
        Voucher.YearsToKeep));

    public int Order => 35;

    public async Task<IReadOnlyList<DataSection>> ReadAsync(Person person, bool withStaffNotes, CancellationToken cancellation)
    {
        var rows = await (
            from part in database.Parts
            where part.PersonId == person.Id
            join entry in database.Entries on part.EntryId equals entry.Id
            orderby entry.Date, entry.Number
            select new { entry.Number, entry.Date, entry.Text, part.Amount, part.CategoryId, part.Origin }).ToListAsync(cancellation);
        var categories = rows.Count == 0 ? new([]) : await store.CategoriesAsync(cancellation);
        var vouchers = await (rows.Count == 0 ? Task.FromResult(0) : VouchersOf(person).CountAsync(cancellation));
        return
        [
            DataSection.Of("book_entries", Phrase.Of("Entries in the books"), rows, row =>
            [
                new("number", Phrase.Of("No."), $"{row.Number}"),
                new("date", Phrase.Of("Date"), row.Date),
                new("amount", Phrase.Of("Amount"), row.Amount),
                new("category", Phrase.Of("Category"), categories.NameOf(row.CategoryId)),
                new("text", Phrase.Of("Text"), withStaffNotes && row.Origin == PartOrigin.Hand ? row.Text : null),
            ]) with { Purpose = Phrase.Of("To keep the books that the law demands of a club") },

            // A voucher may tell of others too, so the club decides what it hands out.
            DataSection.Of("vouchers", Phrase.Of("Vouchers"), vouchers > 0 ? [vouchers] : Array.Empty<int>(), count =>
                [new("count", Phrase.Of("Vouchers of these entries"), count)]),
        ];
    }

    // The amounts stay with the id. A statement's words follow its line, unless only the books know whose it is.
    public async Task EraseAsync(Person person, CancellationToken cancellation)
    {
        var entries = await database.EntriesWithParts.Where(entry => entry.Parts.Any(part => part.PersonId == person.Id))
            .Where(entry => entry.Text != null || entry.Source != EntrySource.Statement
                || entry.Parts.Any(part => part.PersonId == person.Id && part.Origin == PartOrigin.Hand))
            .ToListAsync(cancellation);
        entries.ForEach(entry => entry.Erase(person));
        await database.SaveChangesAsync(cancellation);
        var onlyTheirs = entries.FindAll(entry => entry is { Source: EntrySource.Statement, Party: null, Purpose: null });
        if (onlyTheirs.Count > 0)
        {
            await sender.Send(new EraseStatementDetails(onlyTheirs.ConvertAll(entry => entry.SourceId!.Value)), cancellation);
        }

        var vouchers = await VouchersOf(person).Join(database.Entries, voucher => voucher.EntryId, entry => entry.Id, (voucher, entry) =>
            new { voucher.FileId, entry.Date.Year }).ToListAsync(cancellation);
        foreach (var ofYear in vouchers.GroupBy(voucher => voucher.Year, voucher => voucher.FileId))
        {
            var (ids, lastDay) = (ofYear.ToList(), Voucher.LastDayToKeep(ofYear.Key));
            await database.Vouchers.Where(voucher => ids.Contains(voucher.FileId))
                .ExecuteUpdateAsync(set => set.SetProperty(voucher => voucher.KeptUntil, lastDay), cancellation);
            consequences.Add(Retained, lastDay < clock.Today ? 0 : ids.Count);
        }

        await DeleteExpiredVouchersHandler.DeleteAsync(database, files, clock.Today, cancellation);
        await loose.SweepAsync(database, person, "books.entries", ["party", "purpose", "text"], cancellation);
    }

    private IQueryable<Voucher> VouchersOf(Person person) =>
        database.Vouchers.Where(voucher => database.Parts.Any(part => part.EntryId == voucher.EntryId && part.PersonId == person.Id));
}
