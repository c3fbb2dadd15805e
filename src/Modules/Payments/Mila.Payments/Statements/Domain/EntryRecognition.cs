namespace Mila.Payments.Statements.Domain;

/// <summary>An entry of a file, and what Mila knows of it already.</summary>
internal sealed class Sighting(BankEntry entry, string format)
{
    public BankEntry Entry => entry;

    public KnownEntry Seen { get; } = KnownEntry.Of(entry, format);

    /// <summary>The same entry, imported before.</summary>
    public KnownEntry? Known { get; set; }

    /// <summary>The id of an entry that may be the same, or of its line if release 0.1.0 stored it.</summary>
    public Guid? LooksLike { get; set; }

    /// <summary>It lists the payments of a batch that was imported as one sum.</summary>
    public bool Itemises { get; set; }

    public bool IsOpen => Known is null && LooksLike is null;

    /// <summary>Its hashes hang on its day.</summary>
    public KnownEntry SeenOn(DateOnly day) => KnownEntry.Of(entry with { BookedOn = day }, format);
}

/// <summary>
/// Finds a file's entries among the known ones. Each known entry stands for one entry of a file, so two equal payments on one day both
/// count.
/// </summary>
internal sealed class EntryRecognition(IEnumerable<KnownEntry> stored, FirstReleaseEntries firstRelease)
{
    /// <summary>How far a value day may lie from the booking day, as over Easter.</summary>
    public const int DaysApart = 5;

    private readonly List<KnownEntry> _known = [.. stored];

    /// <summary>From then on the file's entries are known too.</summary>
    public List<Sighting> Recognise(Statement file)
    {
        var sightings = file.Entries.ConvertAll(entry => new Sighting(entry, file.Format));
        var known = _known.ToLookup(entry => (entry.BookedOn, entry.Amount));
        foreach (var alike in sightings.GroupBy(sighting => (sighting.Seen.BookedOn, sighting.Seen.Amount)))
        {
            var unclaimed = ClaimRepeated([.. alike], known[alike.Key]);
            Claim(alike, unclaimed, Likeness.Identical);
            Claim(alike, unclaimed, Likeness.Same);
            _known.AddRange(firstRelease.Recognise([.. alike.Where(sighting => sighting.IsOpen)]));
            Claim(alike, unclaimed, Likeness.Unsure);
        }

        ClaimOnNearbyDays(sightings);
        sightings.ForEach(Remember);
        return sightings;
    }

    /// <summary>A run's single credits are thousands of one day and amount, too many to compare each with each.</summary>
    /// <returns>The known entries that are left.</returns>
    private static UnclaimedEntries ClaimRepeated(List<Sighting> sightings, IEnumerable<KnownEntry> known)
    {
        var byWords = known.GroupBy(UnclaimedEntries.WordsOf).ToDictionary(same => same.Key, same => new Queue<KnownEntry>(same));
        foreach (var sighting in sightings)
        {
            var same = byWords.GetValueOrDefault(UnclaimedEntries.WordsOf(sighting.Seen));
            sighting.Known = same is { Count: > 0 } ? same.Dequeue() : null;
        }

        return new(sightings.Exists(sighting => sighting.IsOpen) ? byWords.Values.SelectMany(left => left) : []);
    }

    private static void Claim(IEnumerable<Sighting> sightings, UnclaimedEntries unclaimed, Likeness likeness)
    {
        foreach (var sighting in sightings.Where(sighting => sighting.IsOpen))
        {
            if (unclaimed.Claim(sighting.Seen, likeness, likeness) is not { } known)
            {
                continue;
            }

            if (likeness == Likeness.Unsure)
            {
                sighting.LooksLike = known.Id;
            }
            else
            {
                sighting.Known = known;
                sighting.Itemises = sighting.Known.IsItemisedBy(sighting.Seen)
                    && (sighting.Known.PurposeHash is null || sighting.Known.PurposeHash != sighting.Seen.PurposeHash);
            }
        }
    }

    // One file may have an entry on its value day, and another on its booking day.
    private void ClaimOnNearbyDays(List<Sighting> sightings)
    {
        var claimed = sightings.Select(sighting => sighting.Known?.Id ?? sighting.LooksLike).ToHashSet();
        var kinds = sightings.Where(sighting => sighting.IsOpen).Select(sighting => !sighting.Entry.HasOnlyValueDay).ToHashSet();
        var unclaimed = _known.Where(known => known.BookedOn is not null && kinds.Contains(known.HasOnlyValueDay))
            .Where(known => !claimed.Contains(known.Id))
            .GroupBy(known => (known.BookedOn!.Value.DayNumber, known.Amount, known.HasOnlyValueDay))
            .ToDictionary(alike => alike.Key, alike => new Lazy<UnclaimedEntries>(() => new(alike)));
        foreach (var sighting in sightings.Where(sighting => sighting.IsOpen && unclaimed.Count > 0))
        {
            var entry = sighting.Entry;
            KnownEntry? ClaimOn(int day) => unclaimed.GetValueOrDefault((day, entry.Amount, !entry.HasOnlyValueDay))?.Value
                .Claim(sighting.SeenOn(DateOnly.FromDayNumber(day)), Likeness.Identical, Likeness.Same);

            sighting.LooksLike = Enumerable.Range(entry.BookedOn.DayNumber - DaysApart, (2 * DaysApart) + 1)
                .Select(ClaimOn)
                .FirstOrDefault(known => known is not null)?.Id;
        }
    }

    private void Remember(Sighting sighting)
    {
        if (sighting.Known is null)
        {
            _known.Add(sighting.Seen);
        }
        else
        {
            sighting.Known.LearnFrom(sighting.Seen);
        }
    }
}
