using System.Text.Json.Serialization;
using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Json;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Entries.Application;

internal sealed record ListAccounts : IQuery<IReadOnlyList<AccountStanding>>
{
    public Permission Permission => BookPermissions.Read;
}

/// <param name="Id">Null opens a new one.</param>
internal sealed record SaveAccount(Guid? Id, AccountInput Input) : ICommand<Guid>
{
    /// <summary>An opening balance that is left out goes back to the first statement's, and does not stay as it is.</summary>
    public bool FollowsStatements { get; init; }

    public Permission Permission => BookPermissions.Write;
}

/// <summary>What is left out of a change stays as it is.</summary>
internal sealed record AccountInput
{
    public Optional<string?> Name { get; init; }

    public Optional<string?> Iban { get; init; }

    /// <summary>Left out for a new bank account, it is the first statement's.</summary>
    [JsonConverter(typeof(SignedMoneyConverter))]
    public decimal? OpeningBalance { get; init; }

    /// <summary>Of a new account. By default it is a bank account if it has an IBAN, else a cash box.</summary>
    public AccountKind? Kind { get; init; }

    public string? Number { get; init; }
}

internal sealed record DeleteAccount(Guid Id) : ICommand
{
    public Permission Permission => BookPermissions.Write;
}

internal sealed class AccountHandler(
    BookkeepingDbContext database, BookStore store, Balances balances, ISender sender, Translator translator) :
    IHandler<ListAccounts, IReadOnlyList<AccountStanding>>,
    IHandler<SaveAccount, Guid>,
    IHandler<DeleteAccount>
{
    public async Task<Result<IReadOnlyList<AccountStanding>>> Handle(ListAccounts request, CancellationToken cancellationToken) =>
        await balances.ReadAsync(await store.CalendarAsync(cancellationToken), cancellationToken);

    public async Task<Result<Guid>> Handle(SaveAccount request, CancellationToken cancellationToken)
    {
        var input = request.Input;
        var calendar = await store.CalendarAsync(cancellationToken);
        var others = await store.AccountsAsync(cancellationToken);
        var account = others.Find(each => each.Id == request.Id);
        if (request.Id is not null && !others.Remove(account!))
        {
            return Account.NotFound;
        }

        var iban = TypedText.Line(input.Iban.Or(account?.Iban)) is { } typed && typed != account?.Iban
            ? (await sender.Send(new ReadIban(typed), cancellationToken)).Value
            : TypedText.Line(input.Iban.Or(account?.Iban));
        var kind = account?.Kind ?? input.Kind ?? (iban is null ? AccountKind.Cash : AccountKind.Bank);
        var details = new AccountDetails(
            input.Name.Or(account?.OwnName),
            iban,
            input.OpeningBalance ?? (request.FollowsStatements ? null : account?.Details.OpeningBalance),
            input.Number ?? account?.Number ?? Account.NextNumber(kind, others));
        if (await ObjectionAsync(account, details, calendar, cancellationToken) is { } objection)
        {
            return objection;
        }

        account?.Change(details).ThrowIfFailed();
        account ??= database.Add(Account.Open(kind, details).Value).Entity;
        if (ClashOf(account, others) is { } clash)
        {
            return clash;
        }

        await balances.SettleAsync(calendar, [account.Id], cancellationToken);
        return account.Id;
    }

    public async Task<Result<Unit>> Handle(DeleteAccount request, CancellationToken cancellationToken)
    {
        var calendar = await store.CalendarAsync(cancellationToken);
        if (await database.Accounts.FindAsync([request.Id], cancellationToken) is not { } account)
        {
            return Account.NotFound;
        }

        var isInClosedYear = calendar.LastClosedYear is not null && account.OpeningBalance != 0;
        if (isInClosedYear || await database.Entries.AnyAsync(entry => entry.AccountId == account.Id, cancellationToken))
        {
            return Error.Conflict("account_in_use", Phrase.Of("This account has entries, or a balance in a closed year, so it stays."));
        }

        account.Delete();
        database.Remove(account);
        return Result.Done;
    }

    private Error? ClashOf(Account account, List<Account> others)
    {
        var name = translator[account.Name];
        if (others.Find(other => other.Iban is not null && other.Iban == account.Iban) is { } sameIban)
        {
            return Error.Invalid("iban", "iban_taken", Phrase.Of("“{0}” has this IBAN already.", sameIban.Name));
        }

        if (others.Find(other => other.Number == account.Number) is { } sameNumber)
        {
            return Error.Invalid("number", "number_taken", Phrase.Of("“{0}” has this number already.", sameNumber.Name));
        }

        return others.Exists(other => string.Equals(translator[other.Name], name, StringComparison.OrdinalIgnoreCase))
            ? FieldErrors.NameTaken(name)
            : null;
    }

    private async Task<Error?> ObjectionAsync(
        Account? account, AccountDetails details, BookCalendar calendar, CancellationToken cancellation)
    {
        var opening = account?.OpeningBalanceWith(details) ?? details.OpeningBalance ?? 0;
        if (calendar.LastClosedYear is { } year && opening != (account?.OpeningBalance ?? 0))
        {
            return new(
                ErrorKind.Conflict,
                "year_closed",
                Phrase.Of("The books of {0} are closed, so the opening balances stay. Enter the money as an entry.", $"{year}"),
                "opening_balance");
        }

        var losesStatements = account is { Iban: not null } && details.Iban != account.Iban
            && await database.Entries.AnyAsync(entry => entry.AccountId == account.Id && entry.IsAccountProven, cancellation);
        return losesStatements
            ? Error.Invalid("iban", "iban_in_use", Phrase.Of("Statements of this IBAN are in the books. Add an account for a new one."))
            : null;
    }
}
