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
        if (Twin.Of(accountId, facts.Date, facts.Amount, typed, fits) is not { } twin)
        {
            return null;
        }

        typed.Remove(twin);
        twin.BecomeOf(facts, calendar);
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
        KeepReceipted(entries, amount, parts);
        if (entries[^1].ObjectionToChange(calendar) is not null)
        {
            Adjust(entries, amount, parts);
            return;
        }

        var earlier = entries[..^1];
        var followed = entries[^1].Follow(amount - earlier.Sum(entry => entry.Amount), DifferenceOf(earlier, parts));
        Unfiled.AddRange(followed.Value ? [entries[^1]] : []);
        FileWhatIsTakenBack(entries[^1], entries[0]);
    }

    /// <summary>A cash book shows what was entered, so a payment that is taken back stays, and an adjustment cancels it.</summary>
    public void FollowCash(List<Entry> entries, IReadOnlyList<Part> parts)
    {
        var amount = entries.Sum(entry => entry.AmountByHand) + parts.Sum(part => part.Amount);
        KeepReceipted(entries, amount, parts);
        Adjust(entries, amount, parts);
    }

    // An adjustment leaves the receipted parts as they are, but must not take their money away either.
    private static void KeepReceipted(List<Entry> entries, decimal amount, IReadOnlyList<Part> wanted)
    {
        var receipted = entries.SelectMany(entry => entry.Parts).Where(part => part.DonationReceiptId is not null)
            .ToLookup(part => part.Origin);
        var wantedOf = wanted.ToLookup(part => part.PersonId, part => part.Amount);
        var losesFees = receipted[PartOrigin.Automatic].GroupBy(part => part.PersonId, part => part.Amount)
            .Any(payer => wantedOf[payer.Key].Sum() < payer.Sum());
        var gifts = receipted[PartOrigin.Hand].Sum(part => part.Amount);
        var byHand = amount - wanted.Sum(part => part.Amount);
        if (losesFees || (gifts > 0 && byHand < gifts && byHand < entries.Sum(entry => entry.AmountByHand)))
        {
            throw new RuleViolationException(Part.Receipted);
        }
    }

    private static List<Part> DifferenceOf(List<Entry> entries, IReadOnlyList<Part> wanted) =>
        AutomaticParts.Difference(entries.SelectMany(entry => entry.Parts).Where(part => part.Origin == PartOrigin.Automatic), wanted);

    /// <summary>Money that has turned out to be a fee leaves the category that it had been given.</summary>
    private void FileWhatIsTakenBack(Entry adjustment, Entry first)
    {
        var takesBack = adjustment.NeedsCategory && Math.Sign(adjustment.AmountByHand) == -Math.Sign(first.AmountByHand);
        if (takesBack && first is { CorrectedByNumber: null, PartsByHand: [{ CategoryId: not null } only] })
        {
            adjustment.File(only.Filing, replaces: false, calendar).ThrowIfFailed();
        }
    }

    private void Adjust(List<Entry> entries, decimal amount, IReadOnlyList<Part> parts)
    {
        var difference = DifferenceOf(entries, parts);
        var missing = amount - entries.Sum(entry => entry.Amount);

        // Money that only went from one fee type to another is not worth an entry.
        if (missing == 0 && difference.GroupBy(part => part.MadeAs).All(alike => alike.Sum(part => part.Amount) == 0))
        {
            return;
        }

        var adjustment = entries[0].AdjustBy(_nextNumber++, entries[0].DayOfCorrection(calendar), missing, difference);
        FileWhatIsTakenBack(adjustment, entries[0]);
        Added.Add(adjustment);
        Late.AddRange(entries[0].IsClosed(calendar) ? [adjustment] : []);
    }
}
