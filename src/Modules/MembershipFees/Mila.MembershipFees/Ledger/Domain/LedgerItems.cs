using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.MembershipFees.Ledger.Domain;

/// <summary>
/// A ledger's items as they are added, removed and repriced. Billing takes several steps to get a cycle right, so cycles are told of
/// only by <see cref="Announce"/>, as what has come of them.
/// </summary>
internal sealed class LedgerItems(IEnumerable<Item> stored, Action<IDomainEvent> raise)
{
    private readonly List<Item> _all = [.. stored];
    private readonly List<Item> _added = [];
    private readonly List<Item> _removed = [];

    // What each was before; null for a new one.
    private readonly OrderedDictionary<Cycle, ItemState?> _unannounced = [];

    public IReadOnlyList<Item> All => _all;

    // What the store has yet to write, which it does in bulk.
    public IReadOnlyList<Item> Added => _added;

    public IReadOnlyList<Item> Removed => _removed;

    /// <summary>Those that were added or got a new rate, and still need their price.</summary>
    public IReadOnlyCollection<Cycle> CyclesToPrice => _unannounced.Keys;

    public bool IsNew(Cycle cycle) => _unannounced.TryGetValue(cycle, out var before) && before is null;

    public void Apply(BillingPlan plan)
    {
        foreach (var cycle in plan.Remove)
        {
            Remove(cycle);
        }

        foreach (var (cycle, rate) in plan.Reprice)
        {
            if (cycle.IsReserved)
            {
                cycle.Defer(rate);
                raise(new RepricingDeferred(cycle.Id, cycle.Amount));
            }
            else
            {
                Reprice(cycle, Price.AtRate(rate, cycle.Period));
            }
        }

        foreach (var planned in plan.Add)
        {
            Add(planned);
        }
    }

    public Cycle Add(PlannedCycle planned)
    {
        var cycle = Cycle.From(planned);
        _all.Add(cycle);
        _added.Add(cycle);
        _unannounced.Add(cycle, null);
        return cycle;
    }

    public void Add(Charge charge)
    {
        _all.Add(charge);
        _added.Add(charge);
        raise(new ChargeChanged(charge.MemberId, charge.Cause, null, charge.Details));
    }

    public void Reprice(Cycle cycle, Price price)
    {
        _unannounced.TryAdd(cycle, cycle.State);
        cycle.Reprice(price);
    }

    /// <summary>For items of one member.</summary>
    public void SetPaidBeforeMove(List<Item> items, bool isPaid)
    {
        items.ForEach(item => item.SetPaidBeforeMove(isPaid));
        if (items.Count > 0)
        {
            raise(new ItemsPaidBeforeMove(items[0].MemberId, items.Count, items.Sum(item => item.Amount), isPaid));
        }
    }

    public void MoveDue(Item item, DateOnly dueOn)
    {
        if (dueOn != item.DueOn && !_added.Contains(item))
        {
            raise(new ItemDueMoved(item.MemberId, item.Title, item.DueOn, dueOn));
        }

        item.MoveDue(dueOn);
    }

    public void Remove(Item item)
    {
        _all.Remove(item);
        var wasStored = !_added.Remove(item);
        if (wasStored)
        {
            _removed.Add(item);
        }

        if (item is Charge charge)
        {
            raise(new ChargeChanged(charge.MemberId, charge.Cause, charge.Details, null));
        }

        if (item is Cycle cycle)
        {
            var announced = _unannounced.Remove(cycle, out var before) ? before : cycle.State;
            if (announced is not null)
            {
                raise(new CycleRemoved(cycle.MemberId, cycle.Id, cycle.CycleStart, announced.Amount));
            }
        }
    }

    public void Announce()
    {
        List<Cycle> billed = [];
        foreach (var (cycle, before) in _unannounced)
        {
            if (before is null)
            {
                billed.Add(cycle);
            }
            else if (before != cycle.State)
            {
                raise(new ItemChanged(cycle.MemberId, cycle.Id, cycle.Title, before, cycle.State) { Explanation = cycle.Explanation });
            }
        }

        foreach (var cycles in billed.GroupBy(cycle => cycle.MemberId))
        {
            raise(BilledOf(cycles.Key, [.. cycles]));
        }

        _unannounced.Clear();
    }

    private static CyclesBilled BilledOf(Guid memberId, List<Cycle> cycles)
    {
        var explained = cycles.Where(cycle => cycle.Basis is not null)
            .DistinctBy(cycle => (cycle.FeeId, cycle.Basis! with { Instalment = null }))
            .Select(cycle => new Phrase("{0}: {1}", [cycle.Period.Name, cycle.Explanation]))
            .ToList();
        var (from, until) = (cycles.Min(cycle => cycle.CycleStart), cycles.Max(cycle => cycle.CycleEnd));
        return new(memberId, cycles.Count, cycles.Sum(cycle => cycle.Amount), from, until)
        {
            Explanation = explained.Count == 0 ? null : Phrase.Join("; ", explained),
        };
    }
}
