using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.MembershipFees.Ledger.Application;

/// <summary>Loads ledgers, and writes what they did in bulk.</summary>
internal sealed class LedgerStore(MembershipFeesDbContext database, DatabaseSession session, UnitOfWork unitOfWork, ClubClock clock)
{
    public const int ChunkSize = 2000;

    /// <summary>To show it. Nothing that is done to it is saved.</summary>
    public async Task<PayerLedger> ReadAsync(Payer payer, CancellationToken cancellation) =>
        (await LoadAsync([payer], database.Items.AsNoTracking(), database.Payments, cancellation))[0];

    public Task<List<PayerLedger>> LoadAsync(IReadOnlyList<Payer> payers, CancellationToken cancellation)
    {
        session.DemandLockOn(payers.Select(payer => payer.Id));
        return LoadAsync(payers, database.Items, database.Payments, cancellation);
    }

    /// <summary>
    /// With the credit and the cycles that have not ended, which is all that billing on needs: where there is credit, no older item is
    /// payable.
    /// </summary>
    public Task<List<PayerLedger>> LoadWithoutPastAsync(IReadOnlyList<Payer> payers, CancellationToken cancellation)
    {
        session.DemandLockOn(payers.Select(payer => payer.Id));
        var today = clock.Today;
        var notEnded = database.Cycles.Where(cycle => cycle.CycleEnd >= today);
        return LoadAsync(payers, notEnded, database.Payments.Where(line => line.ItemId == null), cancellation);
    }

    /// <summary>Those of the payers that exist.</summary>
    public async Task<List<PayerLedger>> LoadAsync(IReadOnlyList<Guid> payerIds, CancellationToken cancellation)
    {
        var payers = await database.Payers.Where(payer => payerIds.Contains(payer.Id)).OrderBy(payer => payer.Id).ToListAsync(cancellation);
        return await LoadAsync(payers, cancellation);
    }

    public async Task<Result<T>> ChangeAsync<T>(Guid payerId, Func<PayerLedger, Result<T>> change, CancellationToken cancellation)
    {
        if (await LoadAsync([payerId], cancellation) is not [var ledger])
        {
            return MemberErrors.NotFound;
        }

        var result = change(ledger);
        if (!result.Failed)
        {
            await SaveAsync([ledger], cancellation);
        }

        return result;
    }

    /// <summary>Changes those of the ledgers that exist, a chunk at a time. One refusal stops all, and names its payer.</summary>
    public async Task<Result<Unit>> ChangeEachAsync(
        IEnumerable<Guid> payerIds, Func<PayerLedger, Result<Unit>> change, CancellationToken cancellation)
    {
        foreach (var chunk in payerIds.Distinct().Order().Chunk(ChunkSize))
        {
            var ledgers = await LoadAsync(chunk, cancellation);
            foreach (var ledger in ledgers)
            {
                var result = change(ledger);
                if (result.Failed)
                {
                    return result.Errors[0].About(ledger.Payer.Name);
                }
            }

            await SaveAsync(ledgers, cancellation);
        }

        return Result.Done;
    }

    /// <returns>Null if there is no such item.</returns>
    public Task<Guid?> FindMemberOfAsync(Guid itemId, CancellationToken cancellation) =>
        database.Items.Where(item => item.Id == itemId).Select(item => (Guid?)item.MemberId).SingleOrDefaultAsync(cancellation);

    /// <summary>Afterwards nothing of this module is tracked: whoever needs a ledger again loads it anew.</summary>
    public async Task SaveAsync(IReadOnlyList<PayerLedger> ledgers, CancellationToken cancellation)
    {
        database.Items.RemoveRange(ledgers.SelectMany(ledger => ledger.RemovedItems));
        unitOfWork.Collect(ledgers);
        await database.SaveChangesAsync(cancellation);
        await database.CopyAsync([.. ledgers.SelectMany(ledger => ledger.NewCycles)], cancellation);
        await database.CopyAsync([.. ledgers.SelectMany(ledger => ledger.NewPayments)], cancellation);
        database.ChangeTracker.Clear();
    }

    private async Task<List<PayerLedger>> LoadAsync(
        IReadOnlyList<Payer> payers, IQueryable<Item> items, IQueryable<Payment> payments, CancellationToken cancellation)
    {
        Guid[] ids = [.. payers.Select(payer => payer.Id)];
        var itemsByPayer = await items.Where(item => ids.Contains(item.MemberId))
            .AsAsyncEnumerable()
            .ToLookupAsync(item => item.MemberId, cancellationToken: cancellation);
        var paymentsByPayer = await payments.AsNoTracking().Where(line => ids.Contains(line.MemberId))
            .OrderBy(line => line.Id)
            .AsAsyncEnumerable()
            .ToLookupAsync(line => line.MemberId, cancellationToken: cancellation);
        var today = clock.Today;
        return [.. payers.Select(payer => new PayerLedger(payer, itemsByPayer[payer.Id].OldestFirst(), paymentsByPayer[payer.Id], today))];
    }
}
