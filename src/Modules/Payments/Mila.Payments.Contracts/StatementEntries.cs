namespace Mila.Payments.Contracts;

/// <summary>A module that keeps books. From its day on, statement lines keep their details, and their changes are announced.</summary>
public interface IStatementKeeper : IExtension
{
    /// <summary>Null while it keeps none.</summary>
    DateOnly? KeepsFrom { get; }
}

/// <summary>One entry of a bank statement, however many files told of it, and what Mila has booked for it.</summary>
/// <param name="Amount">Negative for money that went out. Payments that may repeat another entry's are left out.</param>
public sealed record StatementEntry(Guid Id, DateOnly BookedOn, decimal Amount)
{
    /// <summary>The IBAN of the account that the statement is of, if it tells.</summary>
    public string? Account { get; init; }

    /// <summary>Mila made that IBAN of a bank code and a number. After a merger of banks the true one has another code.</summary>
    public bool IsAccountByNumber { get; init; }

    /// <summary>Like <see cref="Purpose"/>, with every IBAN masked.</summary>
    public string? Party { get; init; }

    public string? PartyIban { get; init; }

    public string? Purpose { get; init; }

    public IReadOnlyList<FeeMoney> Fees { get; init; } = [];

    /// <summary>What the banks took for returned debits. It is negative.</summary>
    public decimal BankCharges { get; init; }

    /// <summary>What the bank has reversed of it, or reverses with it.</summary>
    public decimal Reversed { get; init; }

    /// <summary>A line of it that waits to be assigned.</summary>
    public Guid? WaitingLineId { get; init; }

    /// <summary>Something points to a member or a debit, so it is better assigned as a fee first.</summary>
    public bool MayBeFee { get; init; }
}

/// <summary>The part of an entry that a payer's ledger knows of.</summary>
/// <param name="ReceiptId">Of the payment that came in or went back. Null for credit that the club paid back.</param>
/// <param name="DebitId">Ties a return to the credit that it takes back.</param>
public sealed record FeeMoney(Guid PayerId, Guid? ReceiptId, decimal Amount, Guid? DebitId = null);

/// <summary>Those that exist, oldest first. One that may repeat another is missing until a person has decided.</summary>
public sealed record GetStatementEntries(IReadOnlyList<Guid> EntryIds) : IQuery<IReadOnlyList<StatementEntry>>
{
    public Permission Permission => PaymentPermissions.Collect;
}

/// <summary>The ids of the entries from a day on, oldest first.</summary>
public sealed record FindStatementEntries(DateOnly From) : IQuery<IReadOnlyList<Guid>>
{
    public Permission Permission => PaymentPermissions.Inspect;
}

/// <summary>How many lines wait for a person to say whether they repeat another.</summary>
public sealed record CountPossibleRepeats(DateOnly From, DateOnly Until) : IQuery<int>
{
    public Permission Permission => PaymentPermissions.Inspect;
}

/// <summary>The lines of these entries that wait are no fees.</summary>
public sealed record SetEntriesAside(IReadOnlyList<Guid> EntryIds) : ICommand
{
    public Permission Permission => PaymentPermissions.Collect;
}

/// <summary>Part of an erasure, for entries that only the books know to be the person's.</summary>
public sealed record EraseStatementDetails(IReadOnlyList<Guid> EntryIds) : ICommand
{
    public Permission Permission => PaymentPermissions.Collect;
}

/// <summary>They are new, were seen again, or are booked in another way. Raised only while books are kept.</summary>
public sealed record StatementEntriesChanged(IReadOnlyList<Guid> EntryIds) : IDomainEvent;

/// <summary>An entry that release 0.1.0 stored has been seen again, and goes by another id from now on.</summary>
public sealed record StatementEntryIdentified(Guid FormerId, Guid EntryId) : IDomainEvent;

/// <summary>An erasure has removed or blanked these entries' details.</summary>
public sealed record StatementDetailsErased(IReadOnlyList<Guid> EntryIds) : IDomainEvent;
