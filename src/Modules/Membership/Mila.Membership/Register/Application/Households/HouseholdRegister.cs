using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Contacts;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Membership.Register.Application.Households;

/// <summary>The rules that no single household can keep. Its callers have checked the permission.</summary>
internal sealed class HouseholdRegister(MembershipDbContext database, AddresseeReader addressees, UnitOfWork unitOfWork)
{
    private const int ChunkSize = 1000;

    private Dictionary<Guid, Addressee> _lastChecked = [];

    /// <summary>The rules for households that name these people.</summary>
    /// <param name="changing">Null for new ones.</param>
    public async Task<HouseholdRules> RulesAsync(Household? changing, IEnumerable<HouseholdData> wanted, CancellationToken cancellation)
    {
        Guid[] ids = [.. wanted.SelectMany(data => data.Members.Select(member => member.MemberId).Append(data.PayerId))];
        var changingId = changing?.Id;
        var others = await Involving(ids).AsNoTracking().Where(household => household.Id != changingId).ToListAsync(cancellation);
        _lastChecked = await addressees.LoadAsync(ids, cancellation);
        return new(changing?.Data, _lastChecked, others.ConvertAll(household => household.Data));
    }

    /// <summary>Forms households that have no person in common but a contact. One refusal stops all, and names its household.</summary>
    public async Task FormAsync(IEnumerable<HouseholdData> wanted, CancellationToken cancellation)
    {
        foreach (var chunk in wanted.Chunk(ChunkSize))
        {
            var rules = await RulesAsync(null, chunk, cancellation);
            foreach (var data in chunk)
            {
                if (rules.FindFaults(data) is [var fault, ..])
                {
                    throw new RuleViolationException(fault.About(data.Name));
                }

                database.Add(Household.Form(data));
            }

            await unitOfWork.PublishEventsAsync(cancellation);
            unitOfWork.Clear();
        }
    }

    /// <summary>For the history. Those who were just checked are not read again, which counts when thousands are formed.</summary>
    public async Task<IReadOnlyDictionary<Guid, Addressee>> PeopleAsync(IReadOnlyList<Guid> ids, CancellationToken cancellation) =>
        ids.All(_lastChecked.ContainsKey) ? _lastChecked : await addressees.LoadAsync(ids, cancellation);

    /// <summary>Lets the history name people who are gone by the time it is written.</summary>
    public async Task RememberAsync(IEnumerable<Guid> ids, CancellationToken cancellation) =>
        _lastChecked = await addressees.LoadAsync(ids, cancellation);

    /// <summary>The households that any of these people are in or pay for.</summary>
    public IQueryable<Household> Involving(Guid[] ids) =>
        database.Households.Where(household => ids.Contains(household.PayerId) || household.Links.Any(link => ids.Contains(link.MemberId)));

    /// <summary>Those of the people who are in a household or pay for one.</summary>
    public async Task<HashSet<Guid>> FindInvolvedAsync(Guid[] ids, CancellationToken cancellation)
    {
        var households = await Involving(ids).AsNoTracking().ToListAsync(cancellation);
        return [.. households.SelectMany(each => each.Links.Select(link => link.MemberId).Append(each.PayerId)).Intersect(ids)];
    }

    public Task<Household?> FindPaidForOthersAsync(Guid payerId, CancellationToken cancellation) => database.Households.AsNoTracking()
        .Where(household => household.PayerId == payerId && household.Links.Any(link => link.MemberId != payerId))
        .OrderBy(household => household.Name)
        .FirstOrDefaultAsync(cancellation);

    /// <summary>A household that is left empty dissolves.</summary>
    public async Task RemoveMemberAsync(Guid memberId, CancellationToken cancellation)
    {
        var household = await database.Households
            .SingleOrDefaultAsync(household => household.Links.Any(link => link.MemberId == memberId), cancellation);
        if (household is null)
        {
            return;
        }

        List<HouseholdMember> remaining = [.. household.Data.Members.Where(member => member.MemberId != memberId)];
        if (remaining.Count > 0)
        {
            household.Change(household.Data with { Members = remaining }, isCorrection: true);
        }
        else
        {
            household.Dissolve();
            database.Remove(household);
        }
    }
}
