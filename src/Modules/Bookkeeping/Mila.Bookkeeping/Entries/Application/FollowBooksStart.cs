using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Bookkeeping.Entries.Application;

/// <summary>Opens the books with all that Mila knows from their first day on, and catches up after they were off.</summary>
internal sealed class FollowBooksStart(
    BookkeepingDbContext database,
    FollowStatements statements,
    FollowCashPayments cashPayments,
    ISettings settings,
    ISender sender,
    Consequences consequences) : IEventHandler<SettingChanged>
{
    private static readonly Effect TakenIn = new("books_taken_in", (count, _) => Phrase.Count(
        count,
        "{0} entry from statements and payments in cash comes into the books.",
        "{0} entries from statements and payments in cash come into the books."));

    private static readonly Effect Removed = new("books_removed", (count, _) => Phrase.Count(
        count,
        "{0} entry from before that day leaves the books. Its statement or payment stays.",
        "{0} entries from before that day leave the books. Their statements and payments stay."));

    private static readonly Effect OpeningsToCheck = new("books_openings", (count, _) => Phrase.Count(
        count,
        "The opening balance of {0} account was typed. Check that it is the one of this day.",
        "The opening balances of {0} accounts were typed. Check that they are those of this day."));

    public async Task Handle(EventBatch<SettingChanged> notification, CancellationToken cancellationToken)
    {
        if (notification.Events.All(changed => changed.Setting != BookSettings.Start) || settings.Get(BookSettings.Start) is not { } start)
        {
            return;
        }

        if (await ObjectionToAsync(start, cancellationToken) is { } objection)
        {
            throw new RuleViolationException(objection);
        }

        await AddCategoriesAsync(cancellationToken);
        consequences.Add(Removed, await database.Entries.Where(entry => entry.PaidOn < start).ExecuteDeleteAsync(cancellationToken));
        var before = await database.Entries.CountAsync(cancellationToken);
        await CatchUpAsync(start, cancellationToken);
        consequences.Add(TakenIn, await database.Entries.CountAsync(cancellationToken) - before);
        if (!await database.ClosedYears.AnyAsync(cancellationToken))
        {
            consequences.Add(OpeningsToCheck, await database.Accounts.CountAsync(account => account.IsOpeningTyped, cancellationToken));
        }
    }

    private async Task<Error?> ObjectionToAsync(DateOnly start, CancellationToken cancellation)
    {
        if (await database.ClosedYears.FirstOrDefaultAsync(closed => closed.BooksStart != start, cancellation) is { } closed)
        {
            return Error.Invalid("start", "year_closed", Phrase.Of(
                "The books of {0} are closed, so their first day stays {1:d}.", $"{closed.Year}", closed.BooksStart));
        }

        // What Mila made by itself can be made again. A person's work cannot.
        var worked = await database.Entries.Where(entry => entry.PaidOn < start || entry.CountsOn < start)
            .Where(entry => entry.Source == EntrySource.Typed || entry.Text != null || entry.CountsOn != entry.Date
                || entry.Parts.Any(part => (part.Origin == PartOrigin.Hand && part.CategoryId != null) || part.DonationReceiptId != null)
                || database.Vouchers.Any(voucher => voucher.EntryId == entry.Id))
            .OrderBy(entry => entry.PaidOn)
            .FirstOrDefaultAsync(cancellation);
        return worked is null
            ? Dates.Implausible(start, "start")
            : Error.Invalid("start", "entries_before", Phrase.Of(
                "The books cannot begin after {0:d}: entry no. {1} of that day has been typed, categorised or given a voucher.",
                Dates.Earlier(worked.PaidOn, worked.CountsOn),
                $"{worked.Number}"));
    }

    private async Task AddCategoriesAsync(CancellationToken cancellation)
    {
        var present = await database.Categories.Select(category => category.Standard).ToListAsync(cancellation);
        database.Categories.AddRange(CategoryTemplate.All.Where(template => !present.Contains(template.Key)).Select(Category.From));
        await database.SaveChangesAsync(cancellation);
    }

    private async Task CatchUpAsync(DateOnly start, CancellationToken cancellation)
    {
        Task<List<Guid>> KeptAsync(EntrySource source) =>
            database.Entries.Where(entry => entry.Source == source).Select(entry => entry.SourceId!.Value).ToListAsync(cancellation);

        var ofStatements = (await sender.Send(new FindStatementEntries(start), cancellation)).Value;
        await statements.FollowAsync(ofStatements.Union(await KeptAsync(EntrySource.Statement)), takesLateEntries: true, cancellation);
        var inCash = (await sender.Send(new FindCashReceipts(start), cancellation)).Value;
        await cashPayments.FollowAsync(inCash.Union(await KeptAsync(EntrySource.CashPayment)), takesLateEntries: true, cancellation);
    }
}
