using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.Fees.Application;

/// <summary>Loads members' fees together with their ledgers, and saves them together.</summary>
internal sealed class BillingStore(
    MembershipFeesDbContext database, LedgerStore ledgers, UnitOfWork unitOfWork, ISender sender, ISettings settings, ClubClock clock)
{
    public async Task<BillingTerms> TermsAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation)
    {
        var types = await database.FeeTypes.AsNoTracking().ToDictionaryAsync(type => type.Id, cancellation);
        var terms = new BillingTerms(
            clock.Today, types, settings.Get(FeeSettings.IncludeJoiningCycle), settings.Get(FeeSettings.BillingStart));
        if (types.Values.All(type => type.SuccessorId is null))
        {
            return terms;
        }

        return terms with { BirthDates = (await sender.Send(new GetBirthDates(memberIds), cancellation)).Value };
    }

    /// <summary>Those of the members that exist.</summary>
    public Task<List<MemberBilling>> LoadAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation) =>
        LoadAsync(memberIds, ledgers.LoadAsync, cancellation);

    /// <summary>Only for <see cref="MemberBilling.BillOn"/>.</summary>
    public Task<List<MemberBilling>> LoadWithoutPastAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation) =>
        LoadAsync(memberIds, ledgers.LoadWithoutPastAsync, cancellation);

    public async Task<Result<T>> ChangeAsync<T>(Guid memberId, Func<MemberBilling, Result<T>> change, CancellationToken cancellation)
    {
        if (await LoadAsync([memberId], cancellation) is not [var billing])
        {
            return MemberErrors.NotFound;
        }

        var result = change(billing);
        if (!result.Failed)
        {
            await SaveAsync([billing], cancellation);
        }

        return result;
    }

    /// <summary>Changes those of the members that exist, a chunk at a time. One refusal stops all, and names its member.</summary>
    public async Task<Result<Unit>> TryChangeEachAsync(
        IEnumerable<Guid> memberIds, Func<MemberBilling, Result<Unit>> change, CancellationToken cancellation)
    {
        foreach (var chunk in memberIds.Distinct().Order().Chunk(LedgerStore.ChunkSize))
        {
            var loaded = await LoadAsync(chunk, cancellation);
            foreach (var billing in loaded)
            {
                var result = change(billing);
                if (result.Failed)
                {
                    return result.Errors[0].About(billing.Member.MemberName);
                }
            }

            await SaveAsync(loaded, cancellation);
        }

        return Result.Done;
    }

    /// <summary>For a change that cannot be refused.</summary>
    public Task ChangeEachAsync(IEnumerable<Guid> memberIds, Action<MemberBilling> change, CancellationToken cancellation) =>
        TryChangeEachAsync(
            memberIds,
            billing =>
            {
                change(billing);
                return Result.Done;
            },
            cancellation);

    public async Task AddAsync(IReadOnlyList<MemberBilling> added, CancellationToken cancellation)
    {
        await database.CopyAsync([.. added.Select(billing => billing.Member)], cancellation);
        await database.CopyAsync([.. added.Select(billing => billing.Fee)], cancellation);
        await SaveAsync(added, cancellation);
    }

    public Task SaveAsync(IReadOnlyList<MemberBilling> changed, CancellationToken cancellation)
    {
        unitOfWork.Collect(changed.Select(billing => billing.Fee));
        return ledgers.SaveAsync([.. changed.Select(billing => billing.Ledger)], cancellation);
    }

    private async Task<List<MemberBilling>> LoadAsync(
        IReadOnlyList<Guid> memberIds,
        Func<IReadOnlyList<Payer>, CancellationToken, Task<List<PayerLedger>>> loadLedgers,
        CancellationToken cancellation)
    {
        var terms = await TermsAsync(memberIds, cancellation);
        var rows = await database.MembersWithFee
            .Where(row => memberIds.Contains(row.Member.MemberId) && memberIds.Contains(row.Fee.MemberId))
            .OrderBy(row => row.Member.MemberId)
            .ToListAsync(cancellation);
        var loaded = await loadLedgers(rows.ConvertAll(row => row.Member.Payer), cancellation);
        return [.. rows.Zip(loaded, (row, ledger) => new MemberBilling(row.Member, row.Fee, ledger, terms))];
    }
}
