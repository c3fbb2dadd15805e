using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Jobs;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.Fees.Application;

/// <summary>Loads members' fees together with their ledgers, and saves them together. A household costs no query of its own.</summary>
internal sealed class BillingStore(
    MembershipFeesDbContext database,
    LedgerStore ledgers,
    UnitOfWork unitOfWork,
    ISender sender,
    ISettings settings,
    ActorContext actors,
    SeenDays seenDays,
    ClubClock clock)
{
    private readonly HashSet<Guid> _addedMembers = [];

    /// <summary>The running request has created them.</summary>
    public bool IsNewMember(Guid memberId) => _addedMembers.Contains(memberId);

    /// <param name="inHouseholds">One of the members is in a household.</param>
    public async Task<BillingTerms> TermsAsync(IReadOnlyList<Guid> memberIds, bool inHouseholds, CancellationToken cancellation)
    {
        var types = await database.FeeTypes.AsNoTracking().ToDictionaryAsync(type => type.Id, cancellation);
        var terms = new BillingTerms(
            clock.Today, types, settings.Get(FeeSettings.IncludeJoiningCycle), settings.Get(FeeSettings.BillingStart))
        {
            AgeCounts = settings.Get(FeeSettings.AgeCounts),
            FirstDueAfterDays = settings.Get(FeeSettings.FirstDueAfterDays),
            Rhythms = settings.Get(FeeSettings.Rhythms),
            Ceilings = inHouseholds ? await database.Ceilings.AsNoTracking().ToListAsync(cancellation) : [],
        };
        var needsAges = inHouseholds || types.Values.Any(type => type.SuccessorAge is not null);
        if (!needsAges || memberIds.Count == 0)
        {
            return terms;
        }

        // A member who chooses their own amount may not read the others of their household, yet is priced with them.
        using var asSystem = actors.ActAsSystem();
        return terms with { BirthDates = (await sender.Send(new GetBirthDates(memberIds), cancellation)).Value };
    }

    /// <summary>The ledgers that hold those of the members who exist.</summary>
    public Task<List<PayerBilling>> LoadAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation) =>
        LoadAsync(memberIds, withPast: true, cancellation);

    /// <summary>Only for <see cref="FeeBilling.BillOn"/> and <see cref="FeeBilling.BillAhead"/>.</summary>
    public Task<List<PayerBilling>> LoadWithoutPastAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation) =>
        LoadAsync(memberIds, withPast: false, cancellation);

    /// <summary>To try a change on. It is not saved.</summary>
    public async Task<List<MemberBilling>> LoadMembersAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation) =>
        Among(await LoadAsync(memberIds, cancellation), memberIds);

    /// <summary>To try a change on, also in a query. Nothing that is done to it can be saved.</summary>
    public async Task<MemberBilling?> CopyAsync(Guid memberId, CancellationToken cancellation)
    {
        if (await ledgers.CopyAsync(memberId, cancellation) is not { } ledger)
        {
            return null;
        }

        Guid[] ids = [.. ledger.People.Select(person => person.MemberId)];
        var terms = await TermsAsync(ids, ledger.People.Any(person => person.HouseholdId is not null), cancellation);
        var fees = await database.Fees.AsNoTracking().Where(fee => ids.Contains(fee.MemberId)).ToListAsync(cancellation);
        return Among([new(ledger, fees, terms)], [memberId]).SingleOrDefault();
    }

    public async Task<Result<T>> ChangeAsync<T>(Guid memberId, Func<MemberBilling, Result<T>> change, CancellationToken cancellation)
    {
        if (await LoadMembersAsync([memberId], cancellation) is not [var billing])
        {
            return MemberErrors.NotFound;
        }

        var result = change(billing);
        if (!result.Failed)
        {
            await SaveAsync([billing.Payer], cancellation);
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
            foreach (var billing in Among(loaded, chunk))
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
        _addedMembers.UnionWith(added.Select(billing => billing.Member.MemberId));
        await SaveAsync([.. added.Select(billing => billing.Payer)], cancellation);
        await database.CopyAsync([.. added.Select(billing => billing.Member)], cancellation);
        await database.CopyAsync([.. added.Select(billing => billing.Main.Fee)], cancellation);
    }

    public async Task SaveAsync(IReadOnlyList<PayerBilling> changed, CancellationToken cancellation)
    {
        foreach (var payer in changed)
        {
            payer.Settle();
        }

        if (changed.Any(payer => payer.Ledger.Billing.Added.OfType<Cycle>().Any()))
        {
            await seenDays.RefuseJumpAsync(cancellation);
        }

        unitOfWork.Collect(changed.SelectMany(payer => payer.Fees).Select(billing => billing.Fee));
        await database.CopyAsync([.. changed.SelectMany(payer => payer.Members).SelectMany(member => member.AddedFees)], cancellation);
        await ledgers.SaveAsync([.. changed.Select(payer => payer.Ledger)], cancellation);
    }

    private static List<MemberBilling> Among(List<PayerBilling> loaded, IEnumerable<Guid> memberIds)
    {
        var wanted = memberIds.ToHashSet();
        return [.. loaded.SelectMany(payer => payer.Members).Where(billing => wanted.Contains(billing.Member.MemberId))];
    }

    private static bool NeedsPast(Fee fee) => !fee.IsMain || fee.Rhythms is not null;

    private async Task<List<PayerBilling>> LoadAsync(IReadOnlyList<Guid> memberIds, bool withPast, CancellationToken cancellation)
    {
        var people = await ledgers.LoadPeopleAsync(memberIds, cancellation);
        Guid[] ids = [.. people.Select(person => person.MemberId)];
        var terms = await TermsAsync(ids, people.Exists(person => person.HouseholdId is not null), cancellation);
        var fees = (await database.Fees.Where(fee => ids.Contains(fee.MemberId)).ToListAsync(cancellation)).ToLookup(fee => fee.MemberId);

        // A household's price, a further fee's months and what is left of a year's instalments depend on cycles that have ended.
        Guid[] whole =
        [
            .. people.Where(person => person.HouseholdPayerId is not null || fees[person.MemberId].Any(NeedsPast))
                .Select(person => person.MemberId),
        ];
        var loaded = withPast
            ? await ledgers.LoadAsync(people, cancellation)
            : await ledgers.LoadWithoutPastAsync(people, whole, cancellation);
        return loaded.ConvertAll(ledger => new PayerBilling(ledger, ledger.People.SelectMany(person => fees[person.MemberId]), terms));
    }
}
