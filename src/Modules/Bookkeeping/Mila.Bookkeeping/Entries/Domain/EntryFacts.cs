namespace Mila.Bookkeeping.Entries.Domain;

internal enum EntrySource
{
    Typed,
    Statement,

    /// <summary>A fee or charge that was paid in cash.</summary>
    CashPayment,

    /// <summary>Mila has made it, because a booking changed whose entry could not.</summary>
    Adjustment,
}

/// <summary>What a statement or a ledger says of an entry today.</summary>
/// <param name="Parts">The automatic ones, each key once. What they leave of the amount is for a person to file.</param>
internal sealed record EntryFacts(EntrySource Source, Guid SourceId, DateOnly Date, decimal Amount, IReadOnlyList<Part> Parts);

/// <summary>What a person types of an entry.</summary>
/// <param name="Year">The year that it counts for; by default that of its date.</param>
internal sealed record EntryDetails(Guid AccountId, DateOnly Date, decimal Amount, string? Party, string? Text, int? Year = null)
{
    public const int MaxPartyLength = 140;
    public const int MaxTextLength = 500;

    public Result<EntryDetails> Clean()
    {
        var clean = this with { Party = TypedText.Line(Party), Text = TypedText.Line(Text) };
        return clean.Text?.Length > MaxTextLength ? FieldErrors.TooLong("text", MaxTextLength) : clean;
    }

    /// <summary>What must hold beyond that where no statement vouches for the entry.</summary>
    public List<Error> FaultsAsTyped(BookCalendar calendar)
    {
        Error?[] faults =
        [
            calendar.FaultOf(Date),
            Amount == 0 ? Error.Invalid("amount", "zero_amount", Phrase.Of("An entry needs an amount other than zero.")) : null,
            Party?.Length > MaxPartyLength ? FieldErrors.TooLong("party", MaxPartyLength) : null,
        ];
        return [.. faults.OfType<Error>()];
    }
}
