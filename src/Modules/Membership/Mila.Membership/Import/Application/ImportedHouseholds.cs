using Microsoft.EntityFrameworkCore;
using Mila.Membership.Import.Domain;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Membership.Import.Application;

/// <summary>
/// Forms the households that a list names, once all its members exist. A member who is in one already stays there, and takes the
/// others of their rows in.
/// </summary>
internal sealed class ImportedHouseholds(
    MembershipDbContext database,
    HouseholdRegister register,
    ListedPayers payers,
    IEnumerable<IMandateSource> sources,
    ImportTally tally,
    Consequences consequences,
    UnitOfWork unitOfWork)
{
    private const int ChunkSize = 500;

    private static readonly Effect Formed = new(
        "import.households", (count, _) => Phrase.Count(count, "{0} new household.", "{0} new households."));

    private readonly OrderedDictionary<string, HouseholdDraft> _drafts = [];
    private readonly Dictionary<Guid, DraftedMember> _possiblePayers = [];
    private Dictionary<Guid, MandateUse> _mandates = [];

    /// <param name="rows">Valid, and written.</param>
    /// <returns>The members who may still enter a household.</returns>
    public HashSet<Guid> Note(List<PendingRow> rows, ImportPlan plan)
    {
        var namesPayers = plan.List.Session.HasColumn(ListTargets.HouseholdPayer) && !plan.List.Mapping.IsExport;
        HashSet<Guid> noted = [];
        foreach (var row in rows.Where(row => row.Household is not null || namesPayers))
        {
            var role = row.Household?.Role ?? HouseholdRoles.Propose(row.BirthDate, plan.Rules.Today);
            var listed = row.Household ?? new(null, null, null, IsPayer: true);
            var member = new DraftedMember(row.Member!.Id, row.Line, row.Data, role, listed, row.Before?.HouseholdId);
            if (plan.Survey.Households.KeyOf(row) is { } key && !row.Member.IsErased)
            {
                _drafts.TryAdd(key, new([]));
                _drafts[key].Members.Add(member);
                noted.Add(member.Id);
            }
            else if (namesPayers && row.Outcome != RowOutcome.Unchanged && member.HouseholdId is null)
            {
                // A payer's own row names no payer, and they belong to the household that they pay for.
                _possiblePayers[member.Id] = member;
                noted.Add(member.Id);
            }
        }

        return noted;
    }

    public async Task FormAsync(ImportPlan plan, CancellationToken cancellation)
    {
        var drafts = _drafts.Values.Where(draft => draft.Members.Exists(member => member.HouseholdId is null)).ToList();
        if (drafts.Count == 0)
        {
            return;
        }

        foreach (var source in sources)
        {
            var uses = await source.ListAsync(cancellation);
            _mandates = uses.SelectMany(use => use.MemberIds, (use, id) => (id, use)).ToDictionary();
        }

        await payers.LoadAsync(drafts, plan.Rules.Today, cancellation);
        foreach (var chunk in drafts.Chunk(ChunkSize))
        {
            var byIsNew = chunk.ToLookup(draft => draft.Members.TrueForAll(member => member.HouseholdId is null));
            var wanted = byIsNew[true].Select(draft => (Draft: draft, Data: DataOf(draft, plan)));
            await FormAsync([.. wanted.Where(each => plan.List.Mapping.IsExport || !IsOnlyItsPayer(each.Data))], cancellation);
            foreach (var draft in byIsNew[false])
            {
                await WidenAsync(draft, cancellation);
            }

            await unitOfWork.PublishEventsAsync(cancellation);
            unitOfWork.Clear();
        }
    }

    private static bool IsOnlyItsPayer(HouseholdData data) => data.Members is [var only] && only.MemberId == data.PayerId;

    private static IEnumerable<HouseholdMember> NewcomersOf(HouseholdDraft draft) =>
        draft.Members.Where(member => member.HouseholdId is null).Select(member => new HouseholdMember(member.Id, member.Role));

    private HouseholdData DataOf(HouseholdDraft draft, ImportPlan plan)
    {
        var head = draft.Head(_mandates.GetValueOrDefault, plan.Rules.Today);
        var payerId = payers.Find(draft, head, _mandates.GetValueOrDefault, plan) ?? head.Id;
        if (_possiblePayers.Remove(payerId, out var payer))
        {
            draft.Members.Insert(0, payer);
            head = payer;
        }

        return new(head.HouseholdName, payerId, [.. NewcomersOf(draft)]);
    }

    private async Task FormAsync(List<(HouseholdDraft Draft, HouseholdData Data)> wanted, CancellationToken cancellation)
    {
        await unitOfWork.PublishEventsAsync(cancellation);
        var rules = await register.RulesAsync(null, wanted.Select(each => each.Data), cancellation);
        List<HouseholdData> others = [.. rules.Others];
        foreach (var (draft, data) in wanted)
        {
            if (IsSound(draft, data, rules with { Others = others }))
            {
                others.Add(data);
                database.Add(Household.Form(data));
                consequences.Add(Formed, 1);
            }
        }
    }

    private async Task WidenAsync(HouseholdDraft draft, CancellationToken cancellation)
    {
        await unitOfWork.SaveAsync(cancellation);
        var id = draft.Members.Select(member => member.HouseholdId).First(each => each is not null);
        var household = await database.Households.SingleAsync(each => each.Id == id, cancellation);
        var data = household.Data with { Members = [.. household.Data.Members, .. NewcomersOf(draft)] };
        if (IsSound(draft, data, await register.RulesAsync(household, [data], cancellation)))
        {
            household.Change(data);
        }
    }

    private bool IsSound(HouseholdDraft draft, HouseholdData data, HouseholdRules rules)
    {
        if (rules.FindFaults(data) is [var fault, ..])
        {
            tally.Warn(draft.Line, Error.Invalid(ListTargets.Household, "no_household", Phrase.Of(
                "The household “{0}” is not formed, so each pays for themself. {1}", data.Name, fault.Message)));
            return false;
        }

        var account = _mandates.GetValueOrDefault(data.PayerId)?.DebitedAccount;
        var own = draft.Members.Find(member => _mandates.GetValueOrDefault(member.Id)?.DebitedAccount is { } other && other != account);
        if (own is not null && !payers.HasMandateOfMember(data.PayerId))
        {
            tally.Warn(own.Line, Error.Invalid(ListTargets.Household, "other_account", Phrase.Of(
                "{0} has an account of their own. It is not used, since {1} pays for the household “{2}”.",
                own.Data.DisplayName,
                rules.People[data.PayerId].Name,
                data.Name)));
        }

        return true;
    }
}
