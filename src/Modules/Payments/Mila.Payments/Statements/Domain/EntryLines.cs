using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Statements.Domain;

/// <summary>Makes the lines of entries that are new, or that list what an earlier entry only summed up.</summary>
internal sealed class EntryLines
{
    private readonly DateTimeOffset _now;
    private readonly Dictionary<Guid, List<BankLine>> _byEntry;
    private readonly Dictionary<(DateOnly, decimal, string), Dictionary<(string? Format, bool IsItemised), Queue<BankLine>>> _byWords = [];

    /// <param name="earlier">The stored lines of the entries' days.</param>
    /// <param name="known">The stored entries of those days.</param>
    public EntryLines(List<BankLine> earlier, List<KnownEntry> known, DateTimeOffset now)
    {
        _now = now;
        _byEntry = earlier.GroupBy(line => line.EntryId ?? line.Id).ToDictionary(lines => lines.Key, lines => lines.ToList());
        known.ForEach(entry => Index(entry, _byEntry.GetValueOrDefault(entry.Id, [])));
    }

    /// <summary>The lines of sums that have given way to their payments.</summary>
    public HashSet<Guid> Replaced { get; } = [];

    /// <returns>None if there is nothing new about it.</returns>
    public List<BankLine> Add(Sighting sighting)
    {
        var entry = sighting.Known ?? sighting.Seen;
        if (sighting.Known is not null && !(sighting.Itemises && GivesWay(entry)))
        {
            return [];
        }

        var lines = sighting.Entry.Payments.Select(payment => BankLine.Of(entry.Id, sighting.Entry.BookedOn, payment, _now)).ToList();
        var lookalike = sighting.LooksLike is { } id ? _byEntry.GetValueOrDefault(id)?.FirstOrDefault()?.Id ?? id : (Guid?)null;
        foreach (var line in lines)
        {
            if ((lookalike ?? TakeTwinInOtherShape(line, entry)) is { } partnerId)
            {
                line.Wait(new(MatchReason.MayBeKnown) { PartnerId = partnerId }).ThrowIfFailed();
            }
        }

        _byEntry[entry.Id] = [.. lines];
        Index(entry, lines);
        return lines;
    }

    private static (DateOnly, decimal, string) WordsOf(BankLine line) =>
        (line.BookedOn, line.Amount, line.Iban ?? SepaText.LettersOf(line.Name));

    // What is booked stays, and so does a sum that may be another entry's.
    private bool GivesWay(KnownEntry entry)
    {
        var lines = _byEntry.GetValueOrDefault(entry.Id, []);
        if (lines.Exists(line => line.Status == LineStatus.Booked || line.Reason is MatchReason.MayBeKnown or MatchReason.Repeated))
        {
            return false;
        }

        Replaced.UnionWith(lines.Select(line => line.Id));
        return true;
    }

    // One format gives a batch as one entry with its payments, another gives each payment as an entry.
    private Guid? TakeTwinInOtherShape(BankLine line, KnownEntry entry)
    {
        var isItemised = entry.Shape == EntryShape.Itemised;
        foreach (var (shape, twins) in _byWords.GetValueOrDefault(WordsOf(line), []))
        {
            while (shape.Format != entry.Format && shape.IsItemised != isItemised && twins.TryDequeue(out var twin))
            {
                if (!Replaced.Contains(twin.Id))
                {
                    return twin.Id;
                }
            }
        }

        return null;
    }

    // By format and shape, so that thousands of equal lines in one file are not searched for each other.
    private void Index(KnownEntry entry, List<BankLine> lines)
    {
        var shape = (entry.Format, entry.Shape == EntryShape.Itemised);
        foreach (var line in lines.Where(line => line.Iban is not null || line.Name is not null))
        {
            var words = WordsOf(line);
            _byWords.TryAdd(words, []);
            _byWords[words].TryAdd(shape, []);
            _byWords[words][shape].Enqueue(line);
        }
    }
}
