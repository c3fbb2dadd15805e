using FluentValidation;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Entries.Application;

/// <summary>Adds an entry that takes back what a person has typed or filed of another, and states it anew.</summary>
/// <param name="Parts">As they should have been. None cancels a typed entry, or a move with both its sides.</param>
/// <returns>The id of the new entry; of the old one if a move has only been untied.</returns>
internal sealed record CorrectEntry(Guid Id, IReadOnlyList<PartInput>? Parts, string? Text = null) : ICommand<Guid>
{
    /// <summary>What a typed entry should have been, and so what the parts must come to. By default their sum.</summary>
    public decimal? Amount { get; init; }

    public Permission Permission => BookPermissions.Write;
}

internal sealed class CorrectEntryValidator : AbstractValidator<CorrectEntry>
{
    public CorrectEntryValidator() => RuleFor(request => request.Text).AtMost(EntryDetails.MaxTextLength);
}

internal sealed class CorrectEntryHandler(BookkeepingDbContext database, BookStore store, Filings filings, Balances balances)
    : IHandler<CorrectEntry, Guid>
{
    public async Task<Result<Guid>> Handle(CorrectEntry request, CancellationToken cancellationToken)
    {
        var calendar = await store.CalendarAsync(cancellationToken);
        var entry = await store.EntryAsync(request.Id, cancellationToken);
        if (request.Parts is null)
        {
            return FieldErrors.Required("parts");
        }

        var parts = (await filings.ReadAsync(request.Parts, entry.Parts, cancellationToken)).ConvertAll(part => part with { Id = null });
        if (request.Amount is { } amount && EntryParts.FaultOfSum(amount, parts) is { } fault)
        {
            return fault;
        }

        var text = TypedText.Line(request.Text);
        List<Entry> added = [];
        if (entry.MovePartnerId is not null && parts.Count > 0)
        {
            return Entry.IsMove;
        }

        if (entry.MovePartnerId is { } partnerId)
        {
            added.Add(await CancelSideAsync(entry, text, calendar, cancellationToken));
            added.Add(await CancelSideAsync(await store.EntryAsync(partnerId, cancellationToken), text, calendar, cancellationToken));
        }
        else
        {
            added.Add(await CorrectAsync(entry, text, parts, calendar, cancellationToken));
        }

        await balances.SettleAsync(calendar, added.ConvertAll(each => each.AccountId), cancellationToken);
        return added[0].Id;
    }

    // The bank has booked its side, so that only loses its category.
    private async Task<Entry> CancelSideAsync(Entry side, string? text, BookCalendar calendar, CancellationToken cancellation)
    {
        side.PairWith(null);
        if (side.Source == EntrySource.Typed)
        {
            return await CorrectAsync(side, text, [], calendar, cancellation);
        }

        if (side.IsClosed(calendar))
        {
            return await CorrectAsync(side, text, [new(side.AmountByHand, Filing.None)], calendar, cancellation);
        }

        side.File(Filing.None, replaces: true, calendar).ThrowIfFailed();
        return side;
    }

    private async Task<Entry> CorrectAsync(
        Entry entry, string? text, List<StatedPart> parts, BookCalendar calendar, CancellationToken cancellation)
    {
        var date = entry.DayOfCorrection(calendar);
        var correction = entry.CorrectBy(await store.NextNumberAsync(cancellation), date, text, parts).Value;
        database.Add(correction);
        await database.SaveChangesAsync(cancellation);
        return correction;
    }
}
