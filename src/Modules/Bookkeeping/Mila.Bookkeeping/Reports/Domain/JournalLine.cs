using Mila.Bookkeeping.Entries.Domain;

namespace Mila.Bookkeeping.Reports.Domain;

/// <summary>The parts of an entry that are filed alike. An entry without parts has one line of zero.</summary>
internal sealed record JournalLine(int Number, DateOnly Date, int Year, Account Account, string? Party, Phrase Words, decimal Amount)
{
    public Category? Category { get; init; }

    public Sphere? Sphere { get; init; }

    public string? Department { get; init; }

    public string? FeeType { get; init; }
}
