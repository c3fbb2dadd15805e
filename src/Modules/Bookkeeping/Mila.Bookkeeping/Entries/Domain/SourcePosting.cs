namespace Mila.Bookkeeping.Entries.Domain;

/// <summary>Brings the entries of statements and of payments in cash to what their sources say today.</summary>
/// <param name="takesLateEntries">A new entry of a closed year goes to the first open day, and is not refused.</param>
internal sealed class SourcePosting(BookCalendar calendar, int nextNumber, bool takesLateEntries)
{
    private int _nextNumber = nextNumber;

    public List<Entry> Added { get; } = [];

    /// <summary>Those that are added to the open year for an entry of a closed one.</summary>
    public List<Entry> Late { get; } = [];

    /// <summary>Those that have lost categories which a person had given.</summary>
    public List<Entry> Unfiled { get; } = [];

    /// <summary>Those that were typed, and are a statement's from now on.</summary>
    public List<Entry> Twins { get; } = [];

    /// <param name="typed">It loses the one that is taken.</param>
    /// <returns>Null if none of them is this movement.</returns>
    public Entry? TakeTwin(EntryFacts facts, Guid accountId, List<Entry> typed, Predicate<Entry> fits)
    {
        if (calendar.IsClosed(facts.Date.Year) || Twin.Of(accountId, facts.Date, facts.Amount, typed, fits) is not { } twin)
        {
            return null;
        }

        typed.Remove(twin);
        twin.BecomeOf(facts);
        Twins.Add(twin);
        return twin;
    }

    public Entry Add(EntryFacts facts, Guid accountId)
    {
        var isLate = calendar.IsClosed(facts.Date.Year);
        if (isLate && !takesLateEntries)
        {
            throw new RuleViolationException(Error.Conflict("year_closed", Phrase.Of(
                "{0:C} of {1:d} would be a new entry, but the books of {2} are closed. An admin can open that year again.",
                facts.Amount,
                facts.Date,
                $"{facts.Date.Year}")));
        }

        var entry = Entry.From(_nextNumber++, facts, accountId, Dates.Later(facts.Date, calendar.FirstOpenDay));
        Added.Add(entry);
        Late.AddRange(isLate ? [entry] : []);
        return entry;
    }

    /// <summary>Changes a statement's entry while it may. After that, one adjustment in the open year holds the difference.</summary>
    /// <param name="entries">The source's entry, then its adjustments.</param>
    public void FollowStatement(List<Entry> entries, decimal amount, IReadOnlyList<Part> parts)
    {
        if (entries[^1].ObjectionToChange(calendar) is not null)
        {
            Adjust(entries, calendar.Today, amount, parts);
            return;
        }

        var earlier = entries[..^1];
        var followed = entries[^1].Follow(amount - earlier.Sum(entry => entry.Amount), DifferenceOf(earlier, parts));
        Unfiled.AddRange(followed.Value ? [entries[^1]] : []);
    }

    /// <summary>Cash that is taken back leaves the box on that day, so the entry of the payment stays as it is.</summary>
    public void FollowCash(List<Entry> entries, DateOnly changedOn, IReadOnlyList<Part> parts)
    {
        var notInLedger = entries.Sum(entry => entry.AmountByHand);
        Adjust(entries, changedOn, notInLedger + parts.Sum(part => part.Amount), parts);
    }

    private static List<Part> DifferenceOf(List<Entry> entries, IReadOnlyList<Part> wanted) =>
        AutomaticParts.Difference(entries.SelectMany(entry => entry.Parts).Where(part => part.Origin == PartOrigin.Automatic), wanted);

    private void Adjust(List<Entry> entries, DateOnly day, decimal amount, IReadOnlyList<Part> parts)
    {
        var difference = DifferenceOf(entries, parts);
        var missing = amount - entries.Sum(entry => entry.Amount);

        // Money that only went from one fee type to another is not worth an entry.
        if (missing == 0 && difference.GroupBy(part => part.MadeAs).All(alike => alike.Sum(part => part.Amount) == 0))
        {
            return;
        }

        var lessened = difference.Where(part => part.Amount < 0).Select(part => part.Key).ToHashSet();
        if (entries.SelectMany(entry => entry.Parts).Any(part => part.DonationReceiptId is not null && lessened.Contains(part.Key)))
        {
            throw new RuleViolationException(Part.Receipted);
        }

        var date = Dates.Later(Dates.Later(day, entries[0].Date), calendar.FirstOpenDay);
        var adjustment = entries[0].AdjustBy(_nextNumber++, date, missing, difference);
        Added.Add(adjustment);
        Late.AddRange(entries[0].IsClosed(calendar) ? [adjustment] : []);
    }
}
