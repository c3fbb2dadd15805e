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
    private static List<KnownEntry> ClaimRepeated(List<Sighting> sightings, IEnumerable<KnownEntry> known)
    {
        static object WordsOf(KnownEntry entry) =>
            (entry.Format, entry.Account, entry.BankReference, entry.QuotedId, entry.IbanHash, entry.NameHash, entry.PurposeHash);

        var byWords = known.GroupBy(WordsOf).ToDictionary(same => same.Key, same => new Queue<KnownEntry>(same));
        foreach (var sighting in sightings)
        {
            sighting.Known = byWords.GetValueOrDefault(WordsOf(sighting.Seen)) is { Count: > 0 } same ? same.Dequeue() : null;
        }

        return [.. byWords.Values.SelectMany(left => left)];
    }

    private static void Claim(IEnumerable<Sighting> sightings, List<KnownEntry> unclaimed, Likeness likeness)
    {
        foreach (var sighting in sightings.Where(sighting => sighting.IsOpen))
        {
            var index = unclaimed.FindIndex(known => EntryComparison.Compare(known, sighting.Seen) == likeness);
            if (index < 0)
            {
                continue;
            }

            if (likeness == Likeness.Unsure)
            {
                sighting.LooksLike = unclaimed[index].Id;
            }
            else
            {
                sighting.Known = unclaimed[index];
                sighting.Itemises = sighting.Known.IsItemisedBy(sighting.Seen)
                    && (sighting.Known.PurposeHash is null || sighting.Known.PurposeHash != sighting.Seen.PurposeHash);
            }

            unclaimed.RemoveAt(index);
        }
    }

    // One file may have an entry on its value day, and another on its booking day.
    private void ClaimOnNearbyDays(List<Sighting> sightings)
    {
        var claimed = sightings.Select(sighting => sighting.Known?.Id ?? sighting.LooksLike).ToHashSet();
        var unclaimed = _known.Where(known => known.BookedOn is not null).ToLookup(known => (known.Amount, known.HasOnlyValueDay));
        foreach (var sighting in sightings.Where(sighting => sighting.IsOpen))
        {
            sighting.LooksLike = unclaimed[(sighting.Entry.Amount, !sighting.Entry.HasOnlyValueDay)]
                .Where(known => !claimed.Contains(known.Id))
                .Where(known => Math.Abs(known.BookedOn!.Value.DayNumber - sighting.Entry.BookedOn.DayNumber) <= DaysApart)
                .FirstOrDefault(known => EntryComparison.Compare(known, sighting.SeenOn(known.BookedOn!.Value)) <= Likeness.Same)?.Id;
            claimed.Add(sighting.LooksLike);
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
