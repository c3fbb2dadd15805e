using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Ledger.Application;

/// <summary>Loads the ledgers that hold certain people, and writes what they did in bulk.</summary>
internal sealed class LedgerStore(
    MembershipFeesDbContext database, DatabaseSession session, UnitOfWork unitOfWork, ActorContext actors, ClubClock clock)
{
    public const int ChunkSize = 2000;

    /// <summary>To show it. Nothing that is done to it is saved, and only the staff get their own texts.</summary>
    /// <returns>Null if there is no such person.</returns>
    public async Task<PayerLedger?> ReadAsync(Guid personId, CancellationToken cancellation)
    {
        var ledger = await CopyAsync(personId, cancellation);
        return actors.May(MemberPermissions.ReadStaffData) ? ledger : ledger?.WithoutStaffTexts();
    }

    /// <summary>To try something on, without a lock. Nothing that is done to it is saved.</summary>
    public async Task<PayerLedger?> CopyAsync(Guid personId, CancellationToken cancellation)
    {
        var untracked = database.Members.AsNoTracking();
        var named = await untracked.Where(person => person.MemberId == personId).ToListAsync(cancellation);
        var people = await WithHouseholdsAsync(named, untracked, cancellation);
        return (await LoadAsync(people, database.Items.AsNoTracking(), database.Payments.AsNoTracking(), cancellation)).SingleOrDefault();
    }

    /// <summary>Those of the people who exist, with everyone who shares a payer with them.</summary>
    public async Task<List<BilledMember>> LoadPeopleAsync(IReadOnlyList<Guid> personIds, CancellationToken cancellation)
    {
        session.DemandLockOn(personIds);
        var named = await database.Members.Where(person => personIds.Contains(person.MemberId)).ToListAsync(cancellation);
        if (named is [{ HouseholdPayerId: { } payerId }])
        {
            // A command on one member runs beside those on others, who may share this ledger.
            await session.LockAsync($"payer {payerId}", cancellation);
        }

        return await WithHouseholdsAsync(named, database.Members, cancellation);
    }

    public async Task<List<PayerLedger>> LoadAsync(IReadOnlyList<Guid> personIds, CancellationToken cancellation) =>
        await LoadAsync(await LoadPeopleAsync(personIds, cancellation), cancellation);

    public Task<List<PayerLedger>> LoadAsync(List<BilledMember> people, CancellationToken cancellation) =>
        LoadAsync(people, database.Items, database.Payments, cancellation);

    /// <summary>
    /// With the credit and the cycles that have not ended, which is all that billing one fee on needs: where there is credit, no older
    /// item is payable.
    /// </summary>
    /// <param name="whole">The people who are loaded with their past all the same.</param>
    public Task<List<PayerLedger>> LoadWithoutPastAsync(List<BilledMember> people, Guid[] whole, CancellationToken cancellation)
    {
        var today = clock.Today;
        var items = database.Items.Where(item => ((Cycle)item).CycleEnd >= today || whole.Contains(item.MemberId));
        return LoadAsync(
            people, items, database.Payments.Where(line => line.ItemId == null || whole.Contains(line.MemberId)), cancellation);
    }

    public async Task<Result<T>> ChangeAsync<T>(Guid personId, Func<PayerLedger, Result<T>> change, CancellationToken cancellation)
    {
        if (await LoadAsync([personId], cancellation) is not [var ledger])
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

    /// <summary>Changes each of these people's ledgers once, a chunk at a time. One refusal stops all, and names its payer.</summary>
    public async Task<Result<Unit>> ChangeEachAsync(
        IEnumerable<Guid> personIds, Func<PayerLedger, Result<Unit>> change, CancellationToken cancellation)
    {
        HashSet<Guid> done = [];
        foreach (var chunk in personIds.Distinct().Order().Chunk(ChunkSize))
        {
            var ledgers = await LoadAsync(chunk, cancellation);
            foreach (var ledger in ledgers.Where(ledger => done.Add(ledger.Payer.MemberId)))
            {
                var result = change(ledger);
                if (result.Failed)
                {
                    return result.Errors[0].About(ledger.Payer.MemberName);
                }
            }

            await SaveAsync(ledgers, cancellation);
        }

        return Result.Done;
    }

    /// <returns>Null if there is no such item.</returns>
    public Task<Guid?> FindMemberOfAsync(Guid itemId, CancellationToken cancellation) =>
        database.Items.Where(item => item.Id == itemId).Select(item => (Guid?)item.MemberId).SingleOrDefaultAsync(cancellation);

    public Task<List<Guid>> FindMembersOfItemsAsync(Guid[] itemIds, CancellationToken cancellation) =>
        database.Items.Where(item => itemIds.Contains(item.Id)).Select(item => item.MemberId).Distinct().ToListAsync(cancellation);

    public Task<List<Guid>> FindPeopleOfReceiptsAsync(Guid[] receiptIds, CancellationToken cancellation) =>
        database.Payments.Where(line => receiptIds.Contains(line.ReceiptId))
            .Select(line => line.MemberId)
            .Distinct()
            .ToListAsync(cancellation);

    /// <summary>Afterwards nothing of this module is tracked: whoever needs a ledger again loads it anew.</summary>
    public async Task SaveAsync(IReadOnlyList<PayerLedger> ledgers, CancellationToken cancellation)
    {
        var added = ledgers.SelectMany(ledger => ledger.Billing.Added).ToList();
        database.Items.RemoveRange(ledgers.SelectMany(ledger => ledger.Billing.Removed));
        unitOfWork.Collect(ledgers);
        await database.SaveChangesAsync(cancellation);
        await database.CopyAsync([.. added.OfType<Cycle>()], cancellation);
        await database.CopyAsync([.. added.OfType<Charge>()], cancellation);
        await database.CopyAsync([.. ledgers.SelectMany(ledger => ledger.NewPayments)], cancellation);
        database.ChangeTracker.Clear();
    }

    private static async Task<List<BilledMember>> WithHouseholdsAsync(
        List<BilledMember> named, IQueryable<BilledMember> all, CancellationToken cancellation)
    {
        Guid?[] payerIds = [.. named.Select(person => person.HouseholdPayerId).Where(id => id is not null).Distinct()];
        if (payerIds.Length == 0)
        {
            return named;
        }

        var ofHouseholds = await all.Where(person => payerIds.Contains(person.HouseholdPayerId)).ToListAsync(cancellation);
        return [.. named.Where(person => person.HouseholdPayerId is null), .. ofHouseholds];
    }

    private async Task<List<PayerLedger>> LoadAsync(
        List<BilledMember> people, IQueryable<Item> items, IQueryable<Payment> payments, CancellationToken cancellation)
    {
        var payerOf = people.ToDictionary(person => person.MemberId, person => person.PayerId);
        Guid[] ids = [.. payerOf.Keys];
        var itemsByPayer = await items.Where(item => ids.Contains(item.MemberId))
            .AsAsyncEnumerable()
            .ToLookupAsync(item => payerOf[item.MemberId], cancellationToken: cancellation);
        var paymentsByPayer = await payments.AsNoTracking().Where(line => ids.Contains(line.MemberId))
            .OrderBy(line => line.Id)
            .AsAsyncEnumerable()
            .ToLookupAsync(line => payerOf[line.MemberId], cancellationToken: cancellation);
        var today = clock.Today;
        return
        [
            .. people.OrderBy(person => person.MemberId)
                .GroupBy(person => person.PayerId)
                .Select(ledger => new PayerLedger([.. ledger], itemsByPayer[ledger.Key].OldestFirst(), paymentsByPayer[ledger.Key], today)),
        ];
    }
}
