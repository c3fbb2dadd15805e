using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.Bookkeeping.Reports.Domain;

namespace Mila.Bookkeeping.Reports.Application;

internal sealed class JournalReader(BookkeepingDbContext database, BookStore store)
{
    /// <summary>What was paid in the period or counts for it, by date and number.</summary>
    public async Task<List<JournalLine>> ReadAsync(ReportPeriod period, CancellationToken cancellation)
    {
        var accounts = (await store.AccountsAsync(cancellation)).ToDictionary(account => account.Id);
        var categories = await store.CategoriesAsync(cancellation);
        var (gifts, withReceipt) = (categories[StandardCategory.Gifts].Id, categories[StandardCategory.GiftsWithReceipt].Id);
        var inPeriod = database.Entries.Touching(period.From, period.Until);
        var entries = await inPeriod.AsNoTracking().OrderBy(entry => entry.Date).ThenBy(entry => entry.Number).ToListAsync(cancellation);
        var parts = await inPeriod.SelectMany(entry => entry.Parts)
            .GroupBy(part => new
            {
                part.EntryId,
                part.Origin,
                part.IsExpense,
                CategoryId = part.CategoryId == gifts && part.DonationReceiptId != null ? withReceipt : part.CategoryId,
                part.Sphere,
                part.GroupName,
                part.FeeTypeName,
            })
            .Select(alike => new { Of = alike.Key, Amount = alike.Sum(part => part.Amount) })
            .AsAsyncEnumerable()
            .ToLookupAsync(sum => sum.Of.EntryId, cancellationToken: cancellation);

        List<JournalLine> lines = [];
        foreach (var entry in entries)
        {
            var line = new JournalLine(
                entry.Number, entry.Date, entry.CountsOn.Year, accounts[entry.AccountId], entry.Party, entry.Words, 0);
            var sums = parts[entry.Id].OrderByDescending(sum => sum.Of.Origin).ThenByDescending(sum => Math.Abs(sum.Amount))
                .ThenBy(sum => (sum.Of.CategoryId, sum.Of.FeeTypeName, sum.Of.GroupName));
            lines.AddRange(sums.Select(sum => line with
            {
                Amount = sum.Amount,
                Category = categories.Find(sum.Of.CategoryId),
                Sphere = sum.Of.Sphere,
                Department = sum.Of.GroupName,
                FeeType = sum.Of.FeeTypeName,
            }).DefaultIfEmpty(line));
        }

        return lines;
    }
}
