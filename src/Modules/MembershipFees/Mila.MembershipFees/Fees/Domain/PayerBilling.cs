using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Fees.Domain;

/// <summary>
/// The fees of everyone in one payer's ledger. Changes add and remove cycles and give them rates; <see cref="Settle"/> then prices
/// them together, since one person's price depends on the others.
/// </summary>
internal sealed class PayerBilling
{
    private readonly List<(FeeBilling Fee, Cycle Cycle)> _stayed = [];

    public PayerBilling(PayerLedger ledger, IEnumerable<Fee> fees, BillingTerms terms)
    {
        Ledger = ledger;
        Terms = terms;
        var byMember = fees.ToLookup(fee => fee.MemberId);
        Members = [.. ledger.People.Where(person => !person.IsContact).Select(
            member => new MemberBilling(member, byMember[member.MemberId], this))];
    }

    public PayerLedger Ledger { get; }

    public BillingTerms Terms { get; }

    public IReadOnlyList<MemberBilling> Members { get; }

    public IEnumerable<FeeBilling> Fees => Members.SelectMany(member => member.Fees);

    /// <summary>Running unpaid cycles of a household follow what has changed in it.</summary>
    /// <param name="concerns">Says which fee types the change concerns.</param>
    /// <param name="isNewMember">Says whom the same change has created.</param>
    public void RepriceRunning(Guid? householdId, Func<Guid, bool> concerns, Func<Guid, bool>? isNewMember = null)
    {
        foreach (var fee in Fees.Where(fee => householdId is not null && fee.Member.HouseholdId == householdId))
        {
            Ledger.Billing.Apply(fee.Planner.AfterHouseholdChanged(concerns, isNewMember?.Invoke(fee.Member.MemberId) == true));
        }
    }

    /// <summary>A touched cycle could not follow a change of dates, which <see cref="Settle"/> tells.</summary>
    public void NoteStayed(FeeBilling fee, Cycle cycle) => _stayed.Add((fee, cycle));

    /// <summary>Ends every change: cycles billed ahead follow it, all get their price, and credit pays them.</summary>
    public void Settle()
    {
        foreach (var fee in Fees)
        {
            fee.ReviewAhead();
        }

        PriceCycles();
        foreach (var fee in Fees)
        {
            new Admission(fee).Review();
        }

        foreach (var member in Members)
        {
            new MovingIn(member).MarkNewItems();
        }

        _stayed.Distinct().ToList().ForEach(stayed => TellStayed(stayed.Fee, stayed.Cycle));
        _stayed.Clear();
        Ledger.Settle();
    }

    public void PriceCycles()
    {
        var unpriced = Ledger.Billing.CyclesToPrice.Where(cycle => !cycle.IsPricedByHand).ToHashSet();
        if (unpriced.Count == 0)
        {
            return;
        }

        foreach (var household in Members.GroupBy(member => member.Member.HouseholdId ?? member.Member.MemberId))
        {
            var pricing = new HouseholdPricing(household.SelectMany(member => member.Timelines()), unpriced.Contains, Terms);
            var inOrder = pricing.Fees.SelectMany(fee => fee.Cycles.Where(unpriced.Contains), (fee, cycle) => (Fee: fee, Cycle: cycle))
                .OrderBy(each => each.Cycle.CycleStart)
                .ToList();
            foreach (var (fee, cycle) in inOrder)
            {
                Ledger.Billing.Reprice(cycle, pricing.PriceOf(fee, cycle));
                if (!cycle.IsTouched)
                {
                    Ledger.Billing.MoveDue(cycle, fee.DueDayOf(cycle.Period, cycle.FeeTypeId));
                }

                unpriced.Remove(cycle);
            }
        }
    }

    private void TellStayed(FeeBilling fee, Cycle cycle)
    {
        var household = Members.Where(each =>
            each.Member == fee.Member || (each.Member.HouseholdId is { } id && id == fee.Member.HouseholdId));
        var pricing = new HouseholdPricing(household.SelectMany(member => member.Timelines()), _ => false, Terms);
        var timeline = pricing.Fees.FirstOrDefault(each => each.Fee == fee.Fee);
        var isOwed = timeline is { IsBillable: true }
            && !timeline.HasEndedBefore(cycle.CycleStart)
            && timeline.MonthsOwedOf(cycle.Period, cycle.FeeTypeId) > 0;
        var wouldCost = isOwed ? pricing.PriceOf(timeline!, cycle).Amount : (decimal?)null;
        if (cycle.Status != ItemStatus.Suspended && cycle.Amount != (wouldCost ?? 0))
        {
            fee.Fee.Tell(new CycleStayed(fee.Member.MemberName, Terms.Types[cycle.FeeTypeId].Name, cycle.Period, cycle.Amount, wouldCost));
        }
    }
}
