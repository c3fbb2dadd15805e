using MediatR;
using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Entries.Application;

internal sealed record ChangeEntry(Guid Id, EntryInput Input) : ICommand
{
    /// <summary>The entry's <see cref="Entry.Stamp"/> as the form showed it.</summary>
    public string? Seen { get; init; }

    public Permission Permission => BookPermissions.Write;
}

/// <summary>Files one line of what Mila has booked by itself elsewhere.</summary>
internal sealed record RefileAutomatic(Guid EntryId, PartInput Part) : ICommand
{
    public Permission Permission => BookPermissions.Write;
}

internal sealed class ChangeEntryHandler(BookStore store, Filings filings, Balances balances, ISender sender)
    : IHandler<ChangeEntry>, IHandler<RefileAutomatic>
{
    private static readonly Error IsSplit = Error.Invalid(
        "category_id", "is_split", Phrase.Of("This entry has several parts. Say what each of them is."));

    public async Task<Result<Unit>> Handle(ChangeEntry request, CancellationToken cancellationToken)
    {
        var input = request.Input;
        var calendar = await store.CalendarAsync(cancellationToken);
        var entry = await store.EntryAsync(request.Id, cancellationToken);
        if (request.Seen is { } seen && seen != entry.Stamp)
        {
            return Entry.Outdated;
        }

        var before = entry.Details;
        var details = new EntryDetails(
            await AccountOfAsync(entry, input.AccountId, cancellationToken),
            input.Date ?? before.Date,
            input.Amount ?? before.Amount,
            input.Party.Or(before.Party),
            input.Text.Or(before.Text),
            input.Year ?? (input.Date is { } date && date != before.Date ? null : before.Year));
        entry.Change(details, await PartsAsync(entry, input, details.Amount, cancellationToken), calendar).ThrowIfFailed();
        if (input is { Files: true, Parts: null } && entry.PartsByHand.Count == 0)
        {
            var only = entry.AutomaticLines is [var line] ? line[0] : throw new RuleViolationException(IsSplit);
            await RefileAsync(entry, input.Over(only.Filing, only.Amount, only.Id), calendar, cancellationToken);
        }

        await balances.SettleAsync(calendar, [before.AccountId, entry.AccountId], cancellationToken);
        return await sender.SetFiledAsideAsync([entry], cancellationToken);
    }

    public async Task<Result<Unit>> Handle(RefileAutomatic request, CancellationToken cancellationToken)
    {
        var calendar = await store.CalendarAsync(cancellationToken);
        await RefileAsync(await store.EntryAsync(request.EntryId, cancellationToken), request.Part, calendar, cancellationToken);
        return Result.Done;
    }

    private async Task RefileAsync(Entry entry, PartInput part, BookCalendar calendar, CancellationToken cancellation)
    {
        var stated = (await filings.ReadAsync([part], entry.Parts, cancellation))[0];
        entry.RefileAutomatic(part.Id ?? Guid.Empty, stated.Filing, calendar).ThrowIfFailed();
    }

    private async Task<Guid> AccountOfAsync(Entry entry, Guid? wantedId, CancellationToken cancellation)
    {
        if (wantedId is not { } id || id == entry.AccountId)
        {
            return entry.AccountId;
        }

        var wanted = await store.AccountAsync(id, "account_id", cancellation);
        var present = await store.AccountAsync(entry.AccountId, "account_id", cancellation);
        return entry.Source == EntrySource.Typed || wanted.Kind == present.Kind
            ? id
            : throw new RuleViolationException(Error.Invalid("account_id", "other_kind", Phrase.Of(
                "A statement’s entry stays on a bank account, and a payment in cash stays in a cash box.")));
    }

    /// <returns>Null if the parts by hand stay as they are.</returns>
    private async Task<List<StatedPart>?> PartsAsync(Entry entry, EntryInput input, decimal amount, CancellationToken cancellation)
    {
        if (input.Parts is { } parts)
        {
            return await filings.ReadAsync(parts, entry.Parts, cancellation);
        }

        if (!input.Files || entry.PartsByHand.Count == 0)
        {
            return null;
        }

        var only = entry.PartsByHand is [var one] ? one : throw new RuleViolationException(IsSplit);
        return await filings.ReadAsync([input.Over(only.Filing, only.Amount + amount - entry.Amount, only.Id)], entry.Parts, cancellation);
    }
}
