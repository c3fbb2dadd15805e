using System.Security.Cryptography;
using System.Text;
using Mila.Payments.Banking.Domain;
using static Mila.Payments.Statements.Domain.FirstReleaseLines;

namespace Mila.Payments.Statements.Domain;

/// <summary>
/// Recognises the entries that release 0.1.0 has stored. It kept one hash of day, amount, party and the first 24 letters of the
/// purpose, and did not tie its lines to it.
/// </summary>
internal sealed class FirstReleaseEntries
{
    private readonly bool _isEmpty;
    private readonly HashSet<KnownEntry> _found = [];
    private readonly FreeItems<KnownEntry> _byPrint;
    private readonly FreeItems<KnownEntry> _byPrintAndReference;
    private readonly FirstReleaseLines _lines;

    /// <param name="rows">Those with one of the file's <see cref="FingerprintsOf"/>.</param>
    /// <param name="lines">Its lines on the file's days.</param>
    public FirstReleaseEntries(List<KnownEntry> rows, List<BankLine> lines)
    {
        _isEmpty = rows.Count + lines.Count == 0;
        _byPrint = new(rows, row => row.Fingerprint!, row => !_found.Contains(row));
        _byPrintAndReference = new(rows, row => (row.Fingerprint, row.BankReference), row => !_found.Contains(row));
        _lines = new(lines);
    }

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
        if (_isEmpty)
        {
            return [];
        }

        // Siblings' purposes begin alike, so an entry whose whole purpose is that of a line has the first pick.
        foreach (var sighting in alike.OrderByDescending(each => _lines.HavePurposeOf(each.Entry)))
        {
            if (RowOf(sighting.Entry) is { } row)
            {
                Claim(sighting, row, _lines.LineOf(sighting.Entry));
            }
        }

        foreach (var sighting in alike.Where(each => each.IsOpen))
        {
            if (_lines.Resembling(sighting.Entry) is { } line)
            {
                _lines.AskAbout(line, sighting);
            }
        }

        return [.. alike.Select(sighting => sighting.Known).OfType<KnownEntry>()];
    }

    private void Claim(Sighting sighting, KnownEntry row, BankLine? line)
    {
        var entry = sighting.Entry;
        var isOtherPurpose = line?.Purpose is not null && entry.Payments is [var only]
            && StartOf(line.Purpose) == StartOf(only.Purpose) && SepaText.LettersOf(line.Purpose) != PurposeOf(entry);
        if (isOtherPurpose && (row.BankReference is null || row.BankReference != entry.BankReference))
        {
            _lines.AskAbout(line!, sighting);
            return;
        }

        sighting.Known = row;
        sighting.Itemises = line is not null && entry.Payments.Count > 1;
        line?.TieTo(row.Id);
        _found.Add(row);
    }

    private KnownEntry? RowOf(BankEntry entry)
    {
        var prints = FingerprintsOf(entry).ToList();
        KnownEntry? First(Func<string, KnownEntry?> find) => prints.Select(find).FirstOrDefault(row => row is not null);

        return First(print => _byPrintAndReference.First((print, entry.BankReference)))
            ?? First(print => entry.BankReference is null ? _byPrint.First(print) : _byPrintAndReference.First((print, (string?)null)));
    }
}
