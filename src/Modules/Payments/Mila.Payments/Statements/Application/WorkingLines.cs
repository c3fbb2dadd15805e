using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Payments.Statements.Application;

/// <summary>
/// The lines of one import: the new ones, and the stored ones that they bear on. They stay outside the change tracker, which a refused
/// attempt clears.
/// </summary>
internal sealed class WorkingLines(PaymentsDbContext database, UnitOfWork unitOfWork, List<BankLine> fresh)
{
    private readonly HashSet<Guid> _freshIds = [.. fresh.Select(line => line.Id)];
    private readonly Dictionary<Guid, (BankLine Line, LineState Before)> _stored = [];

    public List<Phrase> Warnings { get; } = [];

    public IEnumerable<BankLine> All => fresh.Concat(_stored.Values.Select(each => each.Line));

    /// <summary>Those that wait and on which no person has decided, in the order in which they are booked.</summary>
    public List<BankLine> Undecided => All.Where(line => line.IsWaiting && line.IsLeftToMila).InBookingOrder();

    public async Task LoadAsync(IQueryable<BankLine> lines, CancellationToken cancellation)
    {
        foreach (var line in await lines.AsNoTracking().ToListAsync(cancellation))
        {
            _stored.TryAdd(line.Id, (line, line.State));
        }
    }

    /// <summary>The line waits with what Mila would have booked as its suggestion.</summary>
    public void Refuse(BankLine line, LineMatch match, Error cause)
    {
        line.Wait(match.InDoubt(MatchReason.Refused)).ThrowIfFailed();
        if (_freshIds.Contains(line.Id))
        {
            Warnings.Add(Phrase.Of("The entry of {0:d} ({1:C}) waits: {2}", line.BookedOn, line.Amount, cause.Message));
        }
    }

    /// <summary>Writes the stored lines that have changed, so that the next query sees them.</summary>
    public async Task SaveChangedAsync(CancellationToken cancellation)
    {
        foreach (var (line, _) in _stored.Values)
        {
            if (line.TakeEvents() is { Count: > 0 } events)
            {
                database.BankLines.Update(line);
                events.ToList().ForEach(unitOfWork.Raise);
            }
        }

        await unitOfWork.SaveAsync(cancellation);
        database.ChangeTracker.Clear();
    }

    public async Task SaveAllAsync(CancellationToken cancellation)
    {
        await SaveChangedAsync(cancellation);
        await database.CopyAsync(fresh, cancellation);
        unitOfWork.Collect(fresh);

        var booked = _stored.Values.Count(each => each is { Before: LineState.Waiting, Line.State: LineState.Booked });
        var unbooked = _stored.Values.Count(each => each is { Before: LineState.Booked, Line.State: LineState.Waiting });
        if (booked > 0)
        {
            Warnings.Add(Phrase.Count(booked, "{0} entry that waited is now booked.", "{0} entries that waited are now booked."));
        }

        if (unbooked > 0)
        {
            Warnings.Add(Phrase.Count(
                unbooked,
                "{0} later entry waits again, since an earlier payment has paid its fee.",
                "{0} later entries wait again, since earlier payments have paid their fees."));
        }
    }
}
