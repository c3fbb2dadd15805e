using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Payments.Statements.Application;

/// <param name="Lines">Not stored yet. None if the entry was known.</param>
internal sealed record ImportedEntry(BankEntry Entry, List<BankLine> Lines);

/// <summary>Keeps each entry of the bank once, however many files tell of it.</summary>
internal sealed class EntryRegister(PaymentsDbContext database, KeptDetails kept, UnitOfWork unitOfWork, ClubClock clock)
{
    /// <summary>Remembers the files' entries, and makes lines of those that are new.</summary>
    public async Task<List<ImportedEntry>> AddAsync(List<Statement> files, CancellationToken cancellation)
    {
        var days = files.SelectMany(file => file.Entries).Select(entry => entry.BookedOn).Distinct()
            .SelectMany(day => Enumerable.Range(-EntryRecognition.DaysApart, (2 * EntryRecognition.DaysApart) + 1).Select(day.AddDays))
            .Distinct()
            .ToList();
        var stored = await database.KnownEntries.Where(known => days.Contains(known.BookedOn!.Value)).ToListAsync(cancellation);
        var untied = await database.BankLines.Where(line => line.EntryId == null && days.Contains(line.BookedOn)).ToListAsync(cancellation);
        var recognition = new EntryRecognition(stored, await LoadFirstReleaseAsync(files, untied, cancellation));
        var sightings = files.SelectMany(recognition.Recognise).ToList();

        await unitOfWork.SaveAsync(cancellation);
        await database.CopyAsync([.. sightings.Where(each => each.Known is null).Select(each => each.Seen)], cancellation);
        untied.FindAll(line => line.EntryId is not null)
            .ForEach(line => unitOfWork.Raise(new StatementEntryIdentified(line.Id, line.EntryOrOwnId)));
        var restored = await kept.RestoreAsync(sightings, cancellation);
        unitOfWork.Raise(new EntriesSeen([.. sightings.Select(each => (each.Known ?? each.Seen).Id), .. restored]));
        var earlier = BearOnEarlierLines(sightings, stored)
            ? await database.BankLines.AsNoTracking().Where(line => days.Contains(line.BookedOn)).ToListAsync(cancellation)
            : [];
        var lines = new EntryLines(earlier, stored, clock.Now);
        var entries = sightings.ConvertAll(sighting => new ImportedEntry(sighting.Entry, lines.Add(sighting)));

        entries.ForEach(entry => entry.Lines.RemoveAll(line => lines.Replaced.Contains(line.Id)));
        await database.BankLines.Where(line => lines.Replaced.Contains(line.Id)).ExecuteDeleteAsync(cancellation);
        database.ChangeTracker.Clear();
        return entries;
    }

    private static bool BearOnEarlierLines(List<Sighting> sightings, List<KnownEntry> stored) =>
        sightings.Exists(each => each.LooksLike is not null || each.Itemises)
        || (stored.Count > 0 && stored.Concat(sightings.Select(each => each.Seen)).Any(entry => entry.Shape == EntryShape.Itemised));

    private async Task<FirstReleaseEntries> LoadFirstReleaseAsync(
        List<Statement> files, List<BankLine> lines, CancellationToken cancellation)
    {
        if (lines.Count == 0)
        {
            return FirstReleaseEntries.None;
        }

        var prints = files.SelectMany(file => file.Entries).SelectMany(FirstReleaseEntries.FingerprintsOf).Distinct().ToList();
        return new(await database.KnownEntries.Where(known => prints.Contains(known.Fingerprint!)).ToListAsync(cancellation), lines);
    }
}
