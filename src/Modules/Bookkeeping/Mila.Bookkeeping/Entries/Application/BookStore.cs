using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Settings;

namespace Mila.Bookkeeping.Entries.Application;

/// <summary>What every use case of the books loads first.</summary>
internal sealed class BookStore(BookkeepingDbContext database, ISettings settings, ClubClock clock)
{
    public bool IsOn => settings.Get(BookSettings.Start) is not null;

    /// <summary>Refuses the request while the books are off.</summary>
    public async Task<BookCalendar> CalendarAsync(CancellationToken cancellation) => new(
        settings.Get(BookSettings.Start) ?? throw new RuleViolationException(BookCalendar.Off),
        await database.ClosedYears.MaxAsync(closed => (int?)closed.Year, cancellation),
        clock.Today);

    public async Task<Categories> CategoriesAsync(CancellationToken cancellation) =>
        new(await database.Categories.AsNoTracking().ToListAsync(cancellation));

    /// <summary>Bank accounts first, and the oldest of each kind.</summary>
    public Task<List<Account>> AccountsAsync(CancellationToken cancellation) =>
        database.Accounts.OrderBy(account => account.Kind).ThenBy(account => account.Id).ToListAsync(cancellation);

    /// <param name="field">Where the id was given.</param>
    public async Task<Account> AccountAsync(Guid id, string field, CancellationToken cancellation) =>
        await database.Accounts.FindAsync([id], cancellation)
        ?? throw new RuleViolationException(Error.Invalid(field, "unknown_account", Account.NotFound.Message));

    public async Task<Entry> EntryAsync(Guid id, CancellationToken cancellation) =>
        await database.EntriesWithParts.SingleOrDefaultAsync(entry => entry.Id == id, cancellation)
        ?? throw new RuleViolationException(Entry.NotFound);

    public async Task<int> NextNumberAsync(CancellationToken cancellation) =>
        (await database.Entries.MaxAsync(entry => (int?)entry.Number, cancellation) ?? 0) + 1;
}
