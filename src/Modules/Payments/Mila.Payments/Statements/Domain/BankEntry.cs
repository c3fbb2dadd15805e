namespace Mila.Payments.Statements.Domain;

/// <summary>What all statement formats are read into: one file.</summary>
/// <param name="Format">Files of one format word an entry alike: <c>camt.053</c>, <c>mt940</c>, or a table's layout.</param>
internal sealed record Statement(string Format)
{
    public List<BankEntry> Entries { get; } = [];

    public List<StatementPeriod> Periods { get; } = [];

    public List<Phrase> Warnings { get; } = [];

    /// <summary>Why each entry that was left out could not be read.</summary>
    public List<Error> Unread { get; } = [];

    /// <summary>Null unless it is a table.</summary>
    public TableReading? Table { get; init; }

    public void Add(Result<BankEntry> read)
    {
        if (read.Failed)
        {
            Unread.Add(read.Errors[0]);
        }
        else
        {
            Entries.Add(read.Value);
        }
    }
}

/// <summary>A booked entry. Amounts are negative for money that went out.</summary>
/// <param name="Payments">Itself, or the payments of a batch if they add up to it.</param>
internal sealed record BankEntry(
    DateOnly BookedOn, decimal Amount, string Currency, string? BankReference, IReadOnlyList<BankPayment> Payments)
{
    /// <summary>The IBAN of the account that the statement is of, if it tells.</summary>
    public string? Account { get; init; }

    /// <summary>The file gives no booking day, so <see cref="BookedOn"/> is the value day.</summary>
    public bool HasOnlyValueDay { get; init; }
}
