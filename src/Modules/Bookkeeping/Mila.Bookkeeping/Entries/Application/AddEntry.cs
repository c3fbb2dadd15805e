using FluentValidation;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Entries.Application;

/// <returns>Its id.</returns>
internal sealed record AddEntry(EntryInput Input) : ICommand<Guid>
{
    public Permission Permission => BookPermissions.Write;
}

internal sealed class AddEntryValidator : AbstractValidator<AddEntry>
{
    public AddEntryValidator()
    {
        RuleFor(request => request.Input.Amount).Required();
        RuleFor(request => request.Input.AccountId).Required();
    }
}

internal sealed class AddEntryHandler(
    BookkeepingDbContext database, BookStore store, Filings filings, Balances balances, Consequences consequences)
    : IHandler<AddEntry, Guid>
{
    private static readonly Effect Alike = new("books_alike", (count, sum) => Phrase.Count(
        count,
        "This account has {0} entry of {1:C} around that day already. The new one is counted as well.",
        "This account has {0} entries of {1:C} around that day already. The new one is counted as well.",
        sum));

    public async Task<Result<Guid>> Handle(AddEntry request, CancellationToken cancellationToken)
    {
        var input = request.Input;
        var calendar = await store.CalendarAsync(cancellationToken);
        var account = await store.AccountAsync(input.AccountId!.Value, "account_id", cancellationToken);
        var details = new EntryDetails(
            account.Id, input.Date ?? calendar.Today, input.Amount!.Value, input.Party.Value, input.Text.Value, input.Year);
        var parts = await filings.ReadAsync(input.Parts ?? [input.Over(Filing.None, details.Amount)], [], cancellationToken);
        var entry = Entry.Type(await store.NextNumberAsync(cancellationToken), details, parts, calendar).Value;

        // A form that was sent twice, or what the bank has booked a little earlier or later.
        var days = account.Kind == AccountKind.Bank ? Twin.DaysApart : 0;
        var (from, until) = (entry.Date.AddDays(-days), entry.Date.AddDays(days));
        var alike = database.Entries.Where(other => other.AccountId == account.Id && other.Amount == entry.Amount)
            .Where(other => other.Date >= from && other.Date <= until && other.CorrectedByNumber == null && other.CorrectsId == null);
        consequences.Add(Alike, await alike.CountAsync(cancellationToken), entry.Amount);

        database.Add(entry);
        await balances.SettleAsync(calendar, [account.Id], cancellationToken);
        return entry.Id;
    }
}
