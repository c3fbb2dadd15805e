using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;

namespace Mila.Bookkeeping.Entries.Application;

internal sealed class YearReader(BookkeepingDbContext database, Balances balances, ISender sender)
{
    // A statement that ends this close to the year's end leaves at most a quiet stretch uncovered.
    private const int QuietDays = 28;

    public async Task<YearStanding> ReadAsync(int year, BookCalendar calendar, CancellationToken cancellation)
    {
        var (first, until) = BookCalendar.DaysOf(year).Value;
        var from = Dates.Later(first, calendar.Start);
        var entries = database.Entries.Where(entry => entry.CountsOn >= from && entry.CountsOn <= until);
        var closed = await database.ClosedYears.AsNoTracking().SingleOrDefaultAsync(each => each.Year == year, cancellation);
        var paid = database.Entries.Where(entry => entry.PaidOn >= from && entry.PaidOn <= until).SelectMany(entry => entry.Parts);
        var untilThen = database.Entries.Where(entry => entry.Date <= until).SelectMany(entry => entry.Parts);
        var forPayers = paid.Where(part => part.DebitId == null
            && part.MadeAs != null && part.MadeAs != StandardCategory.BankCharges && part.MadeAs != StandardCategory.Reversed);
        return new(
            year,
            await entries.CountAsync(cancellation),
            await database.Entries.Touching(from, until).NeedingCategory().CountAsync(cancellation),
            (await sender.Send(new CountPossibleRepeats(from, until), cancellation)).Value,
            await entries.LackingVoucher(database).CountAsync(cancellation),
            await entries.CountAsync(entry => entry.CheckedOn == null, cancellation),
            await FindingsAsync(from, until, calendar, cancellation))
        {
            ClosedOn = closed?.ClosedOn,
            FeesInBooks = await forPayers.SumAsync(part => part.Amount, cancellation) + await DebitsAsync(from, until, cancellation),
            FeesByHand = await Under(paid.Where(part => part.MadeAs == null), StandardCategory.Fees, StandardCategory.AdmissionFees)
                .SumAsync(part => part.Amount, cancellation),
            Ledgers = (await sender.Send(new SumLedgers(from, until), cancellation)).Value,
            InTransit = -await Under(untilThen, StandardCategory.Move).SumAsync(part => part.Amount, cancellation),
        };
    }

    // As in the ledgers, a return lessens the year of its debit.
    private Task<decimal> DebitsAsync(DateOnly from, DateOnly until, CancellationToken cancellation) => database.Parts
        .Where(part => part.DebitId != null)
        .Join(database.Entries, part => part.EntryId, entry => entry.Id, (part, entry) => new { part.DebitId, part.Amount, entry.PaidOn })
        .GroupBy(each => each.DebitId)
        .Select(debit => new { PaidOn = debit.Min(each => each.PaidOn), Left = debit.Sum(each => each.Amount) })
        .Where(debit => debit.PaidOn >= from && debit.PaidOn <= until)
        .SumAsync(debit => debit.Left, cancellation);

    private IQueryable<Part> Under(IQueryable<Part> parts, params StandardCategory?[] keys) =>
        parts.Where(part => database.Categories.Any(category => category.Id == part.CategoryId && keys.Contains(category.Standard)));

    private async Task<List<Phrase>> FindingsAsync(DateOnly from, DateOnly until, BookCalendar calendar, CancellationToken cancellation)
    {
        List<Phrase> findings = [];
        foreach (var standing in await balances.ReadAsync(calendar, cancellation))
        {
            var texts = standing.Findings.Where(finding => finding.From <= until).Select(finding => finding.Text).ToList();
            if (until < calendar.Today && standing.LastStatementDay is { } last && last >= from && last < until.AddDays(-QuietDays))
            {
                texts.Add(Phrase.Of("The last statement ends on {0:d}. If your bank has later entries, import them.", last));
            }

            findings.AddRange(texts.Select(text => Phrase.Join(": ", [standing.Account.Name, text])));
        }

        return findings;
    }
}
