namespace Mila.Payments.Statements.Application;

/// <summary>Each booked entry is in exactly one of the four counts. A batch counts as matched only if all of its payments are.</summary>
internal sealed record StatementReport(
    int Entries,
    decimal Credits,
    decimal Debits,
    int Matched,
    int Suggested,
    int Unmatched,
    int AlreadyKnown,
    IReadOnlyList<string> Warnings)
{
    public Phrase Describe() => Entries == 0
        ? Phrase.Of("This statement has no booked entries.")
        : Phrase.Join("\n", Counts().Where(each => each.Count > 0).Select(each => each.Line));

    private (int Count, Phrase Line)[] Counts() =>
    [
        (Entries, Phrase.Count(Entries, "{0} entry: {1:C} in, {2:C} out.", "{0} entries: {1:C} in, {2:C} out.", Credits, Debits)),
        (Matched, Phrase.Count(Matched, "Mila has matched {0} entry.", "Mila has matched {0} entries.")),
        (Suggested, Phrase.Count(Suggested, "{0} has a suggestion for you to check.", "{0} have a suggestion for you to check.")),
        (Unmatched, Phrase.Count(Unmatched, "{0} fits no member.", "{0} fit no member.")),
        (AlreadyKnown, Phrase.Count(AlreadyKnown, "{0} was imported before.", "{0} were imported before.")),
    ];
}

internal sealed record StatementImported(StatementReport Report) : IDomainEvent;
