using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.Application.Accounts;

/// <summary>
/// Loads accounts under lock, and writes what they did in bulk. Fee types are locked first and accounts in id order,
/// so that two transactions wait for each other rather than deadlock.
/// </summary>
internal sealed class FeeAccounts(
    MembershipFeesDbContext database, UnitOfWork unitOfWork, ISender sender, ISettings settings, ClubClock clock)
{
    public const int ChunkSize = 2000;

    public async Task<BillingTerms> TermsAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation)
    {
        var types = await database.FeeTypes.FromSql($"SELECT * FROM fees.fee_types ORDER BY id FOR SHARE").AsNoTracking()
            .ToDictionaryAsync(type => type.Id, cancellation);
        var terms = new BillingTerms(
            clock.Today, types, settings.Get(FeeSettings.IncludeJoiningCycle), settings.Get(FeeSettings.BillingStart));
        return types.Values.Any(type => type.SuccessorId is not null)
            ? terms with { BirthDates = (await sender.Send(new GetBirthDates(memberIds), cancellation)).Value }
            : terms;
    }

    /// <summary>Without their cycles and payments, which billing does not need.</summary>
    public Task<List<FeeAccount>> LockAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation) =>
        database
            .Accounts.FromSql($"SELECT * FROM fees.accounts WHERE member_id = ANY ({memberIds.ToArray()}) ORDER BY member_id FOR UPDATE")
            .ToListAsync(cancellation);

    public async Task<List<FeeAccount>> LockWholeAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation)
    {
        var accounts = await LockAsync(memberIds, cancellation);
        var cycles = await database.Cycles.Where(cycle => memberIds.Contains(cycle.MemberId))
            .OrderBy(cycle => cycle.CycleStart)
            .AsAsyncEnumerable()
            .ToLookupAsync(cycle => cycle.MemberId, cancellationToken: cancellation);
        var payments = await database.Payments.AsNoTracking().Where(line => memberIds.Contains(line.MemberId))
            .OrderBy(line => line.Id)
            .AsAsyncEnumerable()
            .ToLookupAsync(line => line.MemberId, cancellationToken: cancellation);
        accounts.ForEach(account => account.Load(cycles[account.MemberId], payments[account.MemberId]));
        return accounts;
    }

    public async Task<Result<T>> ChangeAsync<T>(
        Guid memberId, Func<FeeAccount, BillingTerms, Result<T>> change, CancellationToken cancellation)
    {
        var terms = await TermsAsync([memberId], cancellation);
        if (await LockWholeAsync([memberId], cancellation) is not [var account])
        {
            return MemberErrors.NotFound;
        }

        var result = change(account, terms);
        await SaveAsync(result.Failed ? [] : [account], cancellation);
        return result;
    }

    public Task<Result<Unit>> ChangeAsync(Guid memberId, Action<FeeAccount, BillingTerms> change, CancellationToken cancellation) =>
        ChangeAsync(
            memberId,
            (account, terms) =>
            {
                change(account, terms);
                return Result.Done;
            },
            cancellation);

    public async Task<Result<T>> ChangeCycleAsync<T>(
        Guid cycleId, Func<FeeAccount, Cycle, BillingTerms, Result<T>> change, CancellationToken cancellation)
    {
        var memberId = await database.Cycles.Where(cycle => cycle.Id == cycleId)
            .Select(cycle => (Guid?)cycle.MemberId)
            .SingleOrDefaultAsync(cancellation);
        return memberId is null ? FeeErrors.CycleNotFound : await ChangeAsync(memberId.Value, ChangeCycle, cancellation);

        // The cycle may have been deleted while this waited for the lock.
        Result<T> ChangeCycle(FeeAccount account, BillingTerms terms) =>
            account.Cycles.FirstOrDefault(cycle => cycle.Id == cycleId) is { } cycle
                ? change(account, cycle, terms)
                : FeeErrors.CycleNotFound;
    }

    /// <summary>Changes many accounts, a chunk at a time. One refusal stops all, and names its member.</summary>
    public async Task ChangeEachAsync(IEnumerable<Guid> memberIds, Action<FeeAccount, BillingTerms> change, CancellationToken cancellation)
    {
        foreach (var chunk in memberIds.Distinct().Order().Chunk(ChunkSize))
        {
            var terms = await TermsAsync(chunk, cancellation);
            var accounts = await LockWholeAsync(chunk, cancellation);
            foreach (var account in accounts)
            {
                try
                {
                    change(account, terms);
                }
                catch (RuleViolationException refusal) when (refusal.Errors is [var error, ..])
                {
                    throw new RuleViolationException(error.About(account.MemberName));
                }
            }

            await SaveAsync(accounts, cancellation);
        }
    }

    public async Task AddAsync(IReadOnlyList<FeeAccount> accounts, CancellationToken cancellation)
    {
        await database.CopyAsync(accounts, cancellation);
        await SaveAsync(accounts, cancellation);
    }

    /// <summary>Afterwards these accounts are no longer tracked: whoever needs one again loads it anew.</summary>
    public async Task SaveAsync(IReadOnlyList<FeeAccount> accounts, CancellationToken cancellation)
    {
        database.Cycles.RemoveRange(accounts.SelectMany(account => account.Unsaved.RemovedCycles));
        unitOfWork.Collect(accounts);
        if (accounts.Count > 0)
        {
            await database.SaveChangesAsync(cancellation);
        }

        await database.CopyAsync([.. accounts.SelectMany(account => account.Unsaved.NewCycles)], cancellation);
        await database.CopyAsync([.. accounts.SelectMany(account => account.Unsaved.NewPayments)], cancellation);
        database.ChangeTracker.Clear();
    }
}
