using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Entries.Application;

/// <summary>From one of the club's accounts to another. A side that a statement has brought already is not entered again.</summary>
/// <returns>The id of the entry that takes the money out.</returns>
internal sealed record MoveMoney(Guid? FromId, Guid? ToId, decimal? Amount, DateOnly? Date = null, string? Text = null) : ICommand<Guid>
{
    public Permission Permission => BookPermissions.Write;
}

internal sealed class MoveMoneyValidator : AbstractValidator<MoveMoney>
{
    public MoveMoneyValidator()
    {
        RuleFor(request => request.FromId).Required();
        RuleFor(request => request.ToId).Required();
        RuleFor(request => request.Amount).Required();
    }
}

internal sealed class MoveMoneyHandler(
    BookkeepingDbContext database, BookStore store, Balances balances, ISender sender, Consequences consequences)
    : IHandler<MoveMoney, Guid>
{
    private static readonly Effect OnStatement = new("books_move_found", (count, _) => Phrase.Count(
        count,
        "{0} side of this move is on a statement already. That entry is used, and none is added for it.",
        "{0} sides of this move are on statements already. Those entries are used, and none is added."));

    private static readonly Effect Alike = new("books_move_alike", (_, sum) => Phrase.Of(
        "A move of {0:C} out of this account has been entered for that day already. The new one is counted as well.", sum));

    public async Task<Result<Guid>> Handle(MoveMoney request, CancellationToken cancellationToken)
    {
        var calendar = await store.CalendarAsync(cancellationToken);
        var from = await store.AccountAsync(request.FromId!.Value, "from_id", cancellationToken);
        var to = await store.AccountAsync(request.ToId!.Value, "to_id", cancellationToken);
        if (from == to)
        {
            return Error.Invalid("to_id", "same_account", Phrase.Of("Choose two different accounts."));
        }

        if (request.Amount <= 0)
        {
            return Error.Invalid("amount", "zero_amount", Phrase.Of("A move needs an amount above zero."));
        }

        var leaving = new EntryDetails(from.Id, request.Date ?? calendar.Today, -request.Amount!.Value, null, request.Text);
        if (leaving.FaultsAsTyped(calendar) is [_, ..] faults)
        {
            return faults;
        }

        var alike = database.Entries.Where(entry => entry.MovePartnerId != null && entry.CorrectedByNumber == null)
            .Where(entry => entry.AccountId == from.Id && entry.Date == leaving.Date && entry.Amount == leaving.Amount);
        consequences.Add(Alike, await alike.AnyAsync(cancellationToken) ? 1 : 0, -leaving.Amount);

        var filing = Filing.Under((await store.CategoriesAsync(cancellationToken))[StandardCategory.Move]);
        var outgoing = await SideAsync(leaving, filing, calendar, cancellationToken);
        var incoming = await SideAsync(leaving with { AccountId = to.Id, Amount = -leaving.Amount }, filing, calendar, cancellationToken);
        outgoing.PairWith(incoming.Id);
        incoming.PairWith(outgoing.Id);
        await balances.SettleAsync(calendar, [from.Id, to.Id], cancellationToken);
        return (await sender.SetFiledAsideAsync([outgoing, incoming], cancellationToken)).Map(_ => outgoing.Id);
    }

    private async Task<Entry> SideAsync(EntryDetails details, Filing filing, BookCalendar calendar, CancellationToken cancellation)
    {
        var candidates = await database.EntriesWithParts
            .Where(entry => entry.AccountId == details.AccountId && entry.Amount == details.Amount && entry.MovePartnerId == null)
            .Where(entry => entry.Source == EntrySource.Statement && entry.Parts.Count == 1 && entry.CountsOn >= calendar.FirstOpenDay)
            .Where(entry => entry.Parts.All(part => part.CategoryId == null || part.CategoryId == filing.CategoryId))
            .ToListAsync(cancellation);
        if (Twin.Of(details.AccountId, details.Date, details.Amount, candidates) is { } twin)
        {
            twin.File(filing, replaces: true, calendar).ThrowIfFailed();
            consequences.Add(OnStatement, 1);
            return twin;
        }

        var entry = Entry.Type(await store.NextNumberAsync(cancellation), details, [new(details.Amount, filing)], calendar).Value;
        database.Add(entry);
        await database.SaveChangesAsync(cancellation);
        return entry;
    }
}
