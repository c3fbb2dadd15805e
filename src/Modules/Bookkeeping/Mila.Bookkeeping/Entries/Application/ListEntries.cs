using FluentValidation;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Entries.Application;

internal enum EntryNeed
{
    Category,
    Voucher,
    Tick,
}

/// <param name="Year">The one that they count for.</param>
/// <param name="Text">Looked for in the party and the words. It may also be a number or an amount.</param>
internal sealed record EntryFilter(
    int? Year = null, Guid? AccountId = null, Guid? CategoryId = null, string? Text = null, EntryNeed? Needs = null)
{
    public const int MaxTextLength = 200;
}

/// <summary>The journal, by date.</summary>
internal sealed record ListEntries(EntryFilter Filter, Paging Paging, bool NewestFirst = false) : IQuery<Paged<ListedEntry>>
{
    public Permission Permission => BookPermissions.Read;
}

internal sealed record ListedEntry(Entry Entry, int Vouchers, bool LacksVoucher);

internal sealed class ListEntriesValidator : AbstractValidator<ListEntries>
{
    public ListEntriesValidator()
    {
        RuleFor(request => request.Paging).WithinLimits();
        RuleFor(request => request.Filter.Text).AtMost(EntryFilter.MaxTextLength);
    }
}

internal sealed class ListEntriesHandler(BookkeepingDbContext database, BookStore store) : IHandler<ListEntries, Paged<ListedEntry>>
{
    public async Task<Result<Paged<ListedEntry>>> Handle(ListEntries request, CancellationToken cancellationToken)
    {
        await store.CalendarAsync(cancellationToken);
        var entries = Matching(request.Filter).AsNoTracking();
        var sorted = request.NewestFirst
            ? entries.OrderByDescending(entry => entry.Date).ThenByDescending(entry => entry.Number)
            : entries.OrderBy(entry => entry.Date).ThenBy(entry => entry.Number);
        var page = await sorted.Include(entry => entry.Parts).AsSplitQuery().ToPageAsync(request.Paging, entries, cancellationToken);

        Guid[] ids = [.. page.Items.Select(entry => entry.Id)];
        var vouchers = await database.Vouchers.Where(voucher => ids.Contains(voucher.EntryId)).Select(voucher => voucher.EntryId)
            .ToListAsync(cancellationToken);
        var lacking = await database.Entries.Where(entry => ids.Contains(entry.Id)).LackingVoucher(database).Select(entry => entry.Id)
            .ToHashSetAsync(cancellationToken);
        return page.Map(entry => new ListedEntry(entry, vouchers.Count(id => id == entry.Id), lacking.Contains(entry.Id)));
    }

    private static IQueryable<Entry> Searching(IQueryable<Entry> entries, string text)
    {
        var pattern = $"%{LikePattern.Escape(text)}%";
        var amount = Money.ParseSigned(text) is { Failed: false } parsed ? Math.Abs(parsed.Value) : (decimal?)null;
        var number = int.TryParse(text, out var whole) ? whole : (int?)null;
        return entries.Where(entry => entry.Number == number || Math.Abs(entry.Amount) == amount
            || EF.Functions.ILike(entry.Party + "\n" + entry.Purpose + "\n" + entry.Text, pattern, @"\"));
    }

    private IQueryable<Entry> Matching(EntryFilter filter)
    {
        var entries = database.Entries.Where(entry => filter.AccountId == null || entry.AccountId == filter.AccountId);
        if (filter.Year is { } year)
        {
            var (from, until) = BookCalendar.DaysOf(year).Value;
            entries = entries.Where(entry => entry.CountsOn >= from && entry.CountsOn <= until);
        }

        if (filter.CategoryId is { } categoryId)
        {
            entries = entries.Where(entry => entry.Parts.Any(part => part.CategoryId == categoryId));
        }

        if (TypedText.Line(filter.Text) is { } text)
        {
            entries = Searching(entries, text);
        }

        return filter.Needs switch
        {
            EntryNeed.Category => entries.NeedingCategory(),
            EntryNeed.Voucher => entries.LackingVoucher(database),
            EntryNeed.Tick => entries.Where(entry => entry.CheckedOn == null),
            _ => entries,
        };
    }
}
