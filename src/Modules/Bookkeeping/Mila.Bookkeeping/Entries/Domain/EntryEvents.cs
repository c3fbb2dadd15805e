namespace Mila.Bookkeeping.Entries.Domain;

internal enum EntryStep
{
    Typed,
    Changed,

    /// <summary>A fee was booked or undone, or a statement showed what had been typed.</summary>
    Followed,

    /// <summary>A correction names it.</summary>
    Corrected,
    Checked,
    Unchecked,
}

/// <summary>An entry as its history shows it.</summary>
/// <param name="Parts">Those that are filed alike are summed.</param>
internal sealed record EntryState(
    DateOnly Date, int Year, Guid AccountId, decimal Amount, string? Party, string? Text, IReadOnlyList<FiledAmount> Parts)
{
    public bool IsLike(EntryState other) => this with { Parts = other.Parts } == other && Parts.SequenceEqual(other.Parts);
}

internal sealed record FiledAmount(Filing Filing, decimal Amount);

/// <param name="Before">Null for a new entry.</param>
internal sealed record EntryChanged(Guid EntryId, int Number, EntryStep Step, EntryState? Before, EntryState After) : IDomainEvent;

internal sealed record EntriesTakenIn(int Count) : IDomainEvent;

internal sealed record VoucherChanged(Guid EntryId, int Number, string FileName, bool IsAdded) : IDomainEvent;
