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

    private readonly ComparisonBudget _budget = new();
    private readonly Dictionary<(DateOnly? Day, decimal? Amount), List<KnownEntry>> _known =
        stored.GroupBy(entry => (entry.BookedOn, entry.Amount)).ToDictionary(alike => alike.Key, alike => alike.ToList());

    /// <summary>From then on the file's entries are known too.</summary>
    public List<Sighting> Recognise(Statement file)
    {
        var sightings = file.Entries.ConvertAll(entry => new Sighting(entry, file.Format));
        foreach (var alike in sightings.GroupBy(sighting => (sighting.Seen.BookedOn, sighting.Seen.Amount)))
        {
            _known.TryAdd(alike.Key, []);
            var unclaimed = ClaimRepeated([.. alike], _known[alike.Key]);
            Claim(alike, unclaimed, Likeness.Identical);
            Claim(alike, unclaimed, Likeness.Same);
            _known[alike.Key].AddRange(firstRelease.Recognise([.. alike.Where(sighting => sighting.IsOpen)]));
            Claim(alike, unclaimed, Likeness.Unsure);
        }

        ClaimOnNearbyDays(sightings);
        sightings.ForEach(Remember);
        return sightings;
    }

    /// <summary>A run's single credits are thousands of one day and amount, too many to compare each with each.</summary>
    /// <returns>The known entries that are left.</returns>
    private UnclaimedEntries ClaimRepeated(List<Sighting> sightings, List<KnownEntry> known)
    {
        _budget.CountFilingOrRefuse(known.Count, sightings[0].Seen);
        var byWords = known.GroupBy(UnclaimedEntries.WordsOf).ToDictionary(same => same.Key, same => new Queue<KnownEntry>(same));
        foreach (var sighting in sightings)
        {
            var same = byWords.GetValueOrDefault(UnclaimedEntries.WordsOf(sighting.Seen));
            sighting.Known = same is { Count: > 0 } ? same.Dequeue() : null;
        }

        return new(sightings.Exists(sighting => sighting.IsOpen) ? byWords.Values.SelectMany(left => left) : [], _budget);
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
        Dictionary<(DateOnly, decimal, bool), UnclaimedEntries> filed = [];

        KnownEntry? ClaimOn(DateOnly day, Sighting sighting)
        {
            var entry = sighting.Entry;
            if (!_known.TryGetValue((day, entry.Amount), out var known))
            {
                return null;
            }

            var key = (day, entry.Amount, entry.HasOnlyValueDay);
            if (!filed.TryGetValue(key, out var unclaimed))
            {
                var others = known.FindAll(each => each.HasOnlyValueDay != entry.HasOnlyValueDay && !claimed.Contains(each.Id));
                _budget.CountOrRefuse(known.Count, sighting.Seen);
                _budget.CountFilingOrRefuse(others.Count, sighting.Seen);
                filed[key] = unclaimed = new(others, _budget);
            }

            return unclaimed.IsEmpty ? null : unclaimed.Claim(sighting.SeenOn(day), Likeness.Identical, Likeness.Same);
        }

        foreach (var sighting in sightings.Where(sighting => sighting.IsOpen))
        {
            sighting.LooksLike = Enumerable.Range(-DaysApart, (2 * DaysApart) + 1)
                .Select(days => ClaimOn(sighting.Entry.BookedOn.AddDays(days), sighting))
                .FirstOrDefault(known => known is not null)?.Id;
        }
    }

    private void Remember(Sighting sighting)
    {
        if (sighting.Known is null)
        {
            _known[(sighting.Seen.BookedOn, sighting.Seen.Amount)].Add(sighting.Seen);
        }
        else
        {
            sighting.Known.LearnFrom(sighting.Seen);
        }
    }
}
