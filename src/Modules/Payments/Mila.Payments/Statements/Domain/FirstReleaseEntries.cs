using System.Security.Cryptography;
using System.Text;
using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Statements.Domain;

/// <summary>
/// Recognises the entries that release 0.1.0 has stored. It kept one hash of day, amount, party and the first 24 letters of the
/// purpose, and did not tie its lines to it.
/// </summary>
/// <param name="rows">Those with one of the file's <see cref="FingerprintsOf"/>.</param>
/// <param name="lines">Its lines on the file's days.</param>
internal sealed class FirstReleaseEntries(List<KnownEntry> rows, List<BankLine> lines)
{
    private const int HashedLetters = 24;

    private readonly ILookup<string?, KnownEntry> _rows = rows.ToLookup(row => row.Fingerprint);
    private readonly ILookup<(DateOnly, decimal), BankLine> _lines = lines.ToLookup(line => (line.BookedOn, line.Amount));

    public static FirstReleaseEntries None { get; } = new([], []);

    /// <summary>What that release may have made of the entry: it found fewer columns, and at times took the club for the party.</summary>
    public static IEnumerable<string> FingerprintsOf(BankEntry entry)
    {
        var only = entry.Payments is [var one] ? one : null;
        string?[] parties = only is null ? [""] : [only.Iban, BankNumbers.Compact(SepaText.Of(only.Name, 20, "")), "", entry.Account];
        string[] purposes = [StartOf(only?.Purpose), StartOf(only?.Kind), StartOf(only?.References), ""];
        var texts = from party in parties.OfType<string>() from purpose in purposes select $"{party}|{purpose}";
        return texts.Distinct().Select(text => Convert.ToHexStringLower(
            SHA256.HashData(Encoding.UTF8.GetBytes($"{entry.BookedOn:O}|{Money.ToWire(entry.Amount)}|{text}")))[..32]);
    }

    /// <param name="alike">Entries of one day and amount.</param>
    /// <returns>The rows that it has found.</returns>
    public List<KnownEntry> Recognise(List<Sighting> alike)
    {
        if (alike.Count == 0 || rows.Count + lines.Count == 0)
        {
            return [];
        }

        var unclaimed = _lines[(alike[0].Entry.BookedOn, alike[0].Entry.Amount)].Where(line => line.EntryId is null).ToList();
        var purposes = unclaimed.ToLookup(line => SepaText.LettersOf(line.Purpose));
        HashSet<KnownEntry> found = [];

        // Siblings' purposes begin alike, so an entry whose whole purpose is that of a line has the first pick.
        foreach (var sighting in alike.OrderByDescending(each => purposes.Contains(PurposeOf(each.Entry))))
        {
            if (RowOf(sighting.Entry, found) is { } row)
            {
                Claim(sighting, row, LineOf(sighting.Entry, unclaimed, purposes));
                found.UnionWith(sighting.Known is null ? [] : [row]);
                unclaimed.RemoveAll(line => line.EntryId is not null || line.Id == sighting.LooksLike);
            }
        }

        // It may have stored the entry from another format.
        foreach (var sighting in alike.Where(each => each.IsOpen))
        {
            sighting.LooksLike = unclaimed.Find(line => Resembles(line, sighting.Entry))?.Id;
            unclaimed.RemoveAll(line => line.Id == sighting.LooksLike);
        }

        return [.. found];
    }

    private static string StartOf(string? purpose) => string.Concat(SepaText.LettersOf(purpose).Take(HashedLetters));

    private static string PurposeOf(BankEntry entry) =>
        entry.Payments is [var only] ? SepaText.LettersOf(only.Purpose ?? only.Kind) : "";

    private static BankLine? LineOf(BankEntry entry, List<BankLine> unclaimed, ILookup<string, BankLine> byPurpose)
    {
        if (entry.Payments is not [var only])
        {
            return unclaimed.Find(line => line.Name is null);
        }

        var free = byPurpose[PurposeOf(entry)].Where(line => line.EntryId is null).ToList();
        return free.Find(line => line.Name == only.Name)
            ?? free.FirstOrDefault()
            ?? unclaimed.Find(line => line is { Name: null, Purpose: null })
            ?? unclaimed.Find(line => line.Name == only.Name && StartOf(line.Purpose) == StartOf(only.Purpose))
            ?? unclaimed.Find(line => line.Name is null);
    }

    private static void Claim(Sighting sighting, KnownEntry row, BankLine? line)
    {
        var entry = sighting.Entry;
        var isOtherPurpose = line?.Purpose is not null && entry.Payments is [var only]
            && StartOf(line.Purpose) == StartOf(only.Purpose) && SepaText.LettersOf(line.Purpose) != PurposeOf(entry);
        if (isOtherPurpose && (row.BankReference is null || row.BankReference != entry.BankReference))
        {
            sighting.LooksLike = line!.Id;
            return;
        }

        sighting.Known = row;
        sighting.Itemises = line is not null && entry.Payments.Count > 1;
        line?.TieTo(row.Id);
    }

    private static bool Resembles(BankLine line, BankEntry entry)
    {
        if (entry.Payments is not [var only] || only.NamesNobody)
        {
            return line.Name is null && line.Status != LineStatus.Ignored;
        }

        var name = SepaText.LettersOf(line.Name);
        return name.Length > 0
            ? name == SepaText.LettersOf(only.Name)
            : line.Purpose is not null && StartOf(line.Purpose) == StartOf(only.Purpose);
    }

    private KnownEntry? RowOf(BankEntry entry, HashSet<KnownEntry> found)
    {
        var free = FingerprintsOf(entry).SelectMany(print => _rows[print])
            .Where(row => row.Fingerprint is not null && !found.Contains(row))
            .ToList();
        return free.Find(row => row.BankReference == entry.BankReference)
            ?? free.Find(row => row.BankReference is null || entry.BankReference is null);
    }
}
