namespace Mila.Payments.Statements.Domain;

/// <summary>From the first to the last entry of a statement, with the balances before and after if it gives them.</summary>
/// <param name="Account">Null if the statement does not name its account.</param>
internal sealed record StatementPeriod(Guid Id, string? Account, DateOnly FirstDay, DateOnly LastDay, decimal? Opening, decimal? Closing)
{
    // Without balances, only a month without any entry is taken for a gap.
    private const int QuietDays = 28;

    /// <summary>The days that the statement says it is of, as far as it does. They may reach beyond its entries.</summary>
    public DateOnly? StatedFrom { get; init; }

    public DateOnly? StatedUntil { get; init; }

    public static StatementPeriod Of(IReadOnlyList<BankEntry> entries, decimal? opening, decimal? closing) => new(
        Ids.Next(), entries[0].Account, entries.Min(entry => entry.BookedOn), entries.Max(entry => entry.BookedOn), opening, closing);

    public bool Repeats(StatementPeriod other) => this == other with { Id = Id };

    /// <returns>A warning if entries seem to be missing between the last of the others and this one.</returns>
    public Phrase? GapAfter(IEnumerable<StatementPeriod> others)
    {
        var before = others
            .Where(other => (Account is null || other.Account is null || other.Account == Account) && other.FirstDay < FirstDay)
            .ToList();
        if (before.Count == 0 || before.Exists(other => other.LastDay >= FirstDay))
        {
            return null;
        }

        var lastDay = before.Max(other => other.LastDay);
        var closings = before.Where(other => other.LastDay == lastDay).Select(other => other.Closing).OfType<decimal>().ToList();
        if (Opening is { } opening && closings.Count > 0)
        {
            return closings.Contains(opening) ? null : Phrase.Of(
                "Entries between {0:d} and {1:d} are missing: the balance was {2:C} after the one day and is {3:C} before the other.",
                lastDay,
                FirstDay,
                closings[^1],
                opening);
        }

        return FirstDay.DayNumber - lastDay.DayNumber > QuietDays
            ? Phrase.Of("Mila has no entries between {0:d} and {1:d}. If your bank has, import that statement too.", lastDay, FirstDay)
            : null;
    }
}
