using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;

namespace Mila.Payments.Statements.Application;

/// <summary>The entries of a club that keeps books do not lose their details.</summary>
internal sealed class KeptDetails(PaymentsDbContext database, IEnumerable<IStatementKeeper> keepers)
{
    /// <summary>Null while no books are kept.</summary>
    public DateOnly? From => keepers.Min(keeper => keeper.KeepsFrom);

    /// <summary>Gives lines that lost their details before the books began what a file says of them.</summary>
    /// <returns>The ids of their entries.</returns>
    public async Task<List<Guid>> RestoreAsync(List<Sighting> sightings, CancellationToken cancellation)
    {
        var known = sightings.FindAll(sighting => sighting.Known is not null && sighting.Entry.BookedOn >= From);
        if (known.Count == 0)
        {
            return [];
        }

        // A line that is booked for somebody loses its details only by their erasure.
        var days = known.Select(sighting => sighting.Entry.BookedOn).Distinct().ToList();
        var blank = await database.BankLines
            .Where(line => days.Contains(line.BookedOn) && line.Name == null && line.Purpose == null && !line.IsErased)
            .Where(line => line.Status == LineStatus.Ignored || line.PartnerId != null || line.Reason == MatchReason.BroughtBack)
            .OrderBy(line => line.Id)
            .ToListAsync(cancellation);
        var waiting = blank.GroupBy(line => (line.EntryId, line.BookedOn, line.Amount))
            .ToDictionary(alike => alike.Key, alike => new Queue<BankLine>(alike));
        BankLine? Take(Guid? entryId, DateOnly day, decimal amount) =>
            waiting.TryGetValue((entryId, day, amount), out var lines) && lines.TryDequeue(out var line) ? line : null;

        List<Guid> restored = [];
        foreach (var sighting in known)
        {
            var (day, payments) = (sighting.Entry.BookedOn, sighting.Entry.Payments);
            foreach (var payment in payments)
            {
                // Release 0.1.0 stored a batch's payments as lines that no entry ties together.
                var line = Take(sighting.Known!.Id, day, payment.Amount) ?? (payments.Count > 1 ? Take(null, day, payment.Amount) : null);
                if (line is not null)
                {
                    line.TakeDetailsOf(payment);
                    restored.Add(line.EntryOrOwnId);
                }
            }
        }

        await database.SaveChangesAsync(cancellation);
        return restored;
    }
}
