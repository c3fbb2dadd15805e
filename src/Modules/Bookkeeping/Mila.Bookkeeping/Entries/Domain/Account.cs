using MediatR;

namespace Mila.Bookkeeping.Entries.Domain;

internal enum AccountKind
{
    Bank,
    Cash,
}

/// <param name="Name">Null lets it go by its kind.</param>
/// <param name="Iban">Checked already.</param>
/// <param name="OpeningBalance">Null leaves a bank account's to its first statement.</param>
internal sealed record AccountDetails(string? Name, string? Iban, decimal? OpeningBalance, string? Number);

internal sealed record AccountChanged(Account Account, AccountDetails? Before, AccountDetails? After) : IDomainEvent;

/// <summary>A place where the club's money lies.</summary>
internal sealed class Account : Aggregate
{
    public const int MaxNameLength = 60;

    private Account()
    {
    }

    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such account."));

    public Guid Id { get; private init; } = Ids.Next();

    public AccountKind Kind { get; private init; }

    public string? OwnName { get; private set; }

    public string? Iban { get; private set; }

    /// <summary>On the morning of the day on which the books begin.</summary>
    public decimal OpeningBalance { get; private set; }

    /// <summary>Else it follows the first statement while no year is closed.</summary>
    public bool IsOpeningTyped { get; private set; }

    /// <summary>Its account for the tax adviser.</summary>
    public string Number { get; private set; } = "";

    public Phrase Name => this switch
    {
        { OwnName: { } name } => Phrase.Verbatim(name),
        { Kind: AccountKind.Cash } => Phrase.Of("Cash box"),
        { Iban: { } iban } => Phrase.Of("Bank account …{0}", iban[^4..]),
        _ => Phrase.Of("Bank account"),
    };

    public AccountDetails Details => new(OwnName, Iban, IsOpeningTyped ? OpeningBalance : null, Number);

    public static Result<Account> Open(AccountKind kind, AccountDetails details)
    {
        var account = new Account { Kind = kind };
        return account.Take(details, before: null).Map(_ => account);
    }

    /// <summary>The next that SKR42 has free: 18000, 18100 and so on for banks, from 16000 for cash.</summary>
    public static string NextNumber(AccountKind kind, IEnumerable<Account> others) =>
        Enumerable.Range(0, 10).Select(step => step * 100).Concat(Enumerable.Range(1, 999))
            .Select(offset => $"{(kind == AccountKind.Bank ? 18000 : 16000) + offset}")
            .Except(others.Select(other => other.Number))
            .First();

    public Result<Unit> Change(AccountDetails details) => Take(details, Details);

    public decimal OpeningBalanceWith(AccountDetails details) => details.OpeningBalance ?? (Kind == AccountKind.Bank ? OpeningBalance : 0);

    public void FollowStatements(decimal openingBalance) => OpeningBalance = IsOpeningTyped ? OpeningBalance : openingBalance;

    public void Delete() => Raise(new AccountChanged(this, Details, null));

    private Result<Unit> Take(AccountDetails details, AccountDetails? before)
    {
        var name = TypedText.Line(details.Name);
        var number = AccountNumber.Check(details.Number);
        Error?[] faults =
        [
            name?.Length > MaxNameLength ? FieldErrors.TooLong("name", MaxNameLength) : null,
            Kind == AccountKind.Cash && details.Iban is not null
                ? Error.Invalid("iban", "cash_with_iban", Phrase.Of("A cash box has no IBAN."))
                : null,
            Kind == AccountKind.Cash && details.OpeningBalance < 0
                ? Error.Invalid("opening_balance", "negative_cash", Phrase.Of("A cash box cannot hold less than nothing."))
                : null,
            .. number.Errors,
        ];
        if (faults.OfType<Error>().ToList() is [_, ..] errors)
        {
            return errors;
        }

        OwnName = name;
        Iban = details.Iban;
        OpeningBalance = OpeningBalanceWith(details);
        IsOpeningTyped = details.OpeningBalance is not null;
        Number = number.Value;
        if (Details != before)
        {
            Raise(new AccountChanged(this, before, Details));
        }

        return Result.Done;
    }
}
