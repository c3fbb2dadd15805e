using MediatR;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Fees.Domain;

/// <summary>Changes how often one member pays all their fees.</summary>
internal sealed class RhythmChange(MemberBilling member)
{
    private readonly BillingTerms _terms = member.Terms;

    // Splitting again would bring a deleted cycle back, or mix two memberships in one cycle.
    private bool CanHoldAtOnce => member.Fees.All(fee =>
        fee.Fee.DeletedStarts.Length == 0
        && fee.Cycles.All(cycle => !IsFixed(cycle) && !member.Member.IsInEarlierMembership(cycle.CycleStart)));

    /// <param name="rhythm">Null returns to each type's own interval.</param>
    public Result<Unit> To(Interval? rhythm)
    {
        if (rhythm is { } wanted && _terms.Rhythms.Count > 0 && !_terms.Rhythms.Contains(wanted))
        {
            return FeeErrors.RhythmNotOffered(wanted, _terms.Rhythms);
        }

        if (member.Fees.Select(fee => ObjectionOfPlan(fee.Fee, rhythm)).FirstOrDefault(objection => objection is not null) is { } planned)
        {
            return planned;
        }

        member.BillDue();
        var atOnce = CanHoldAtOnce;
        member.Main.Fee.Tell(
            new RhythmChanged(member.Member.MemberId, member.Member.Rhythm, rhythm, atOnce ? null : NextYearOf(member.Main)));
        member.Member.PayInRhythm(rhythm);
        foreach (var fee in member.Fees)
        {
            fee.Fee.PayInRhythm(rhythm, atOnce ? null : NextYearOf(fee));
            if (atOnce && fee.Timeline.IsBillable)
            {
                fee.Apply(fee.Planner.InNewRhythm());
                FillUpToCyclesAhead(fee);
            }

            fee.BillDue();
        }

        return Result.Done;
    }

    private static bool IsFixed(Cycle cycle) => cycle.IsTouched || cycle.IsPaidBeforeMove;

    // Billing carries on after the latest cycle, which would leave out the rest of this year's instalments.
    private void FillUpToCyclesAhead(FeeBilling fee)
    {
        var ahead = fee.Cycles.Where(cycle => cycle.CycleStart > _terms.Today && !fee.Ledger.Billing.IsNew(cycle)).ToList();
        if (ahead.Count > 0)
        {
            fee.Apply(new() { Remove = ahead });
            fee.BillDue();
            fee.BillAhead(ahead[^1].CycleStart, DateOnly.MaxValue);
        }
    }

    private DateOnly NextYearOf(FeeBilling fee)
    {
        var lastTouched = fee.Cycles.LastOrDefault(IsFixed)?.CycleEnd;
        return Period.Holding(Dates.Later(_terms.Today, lastTouched), Interval.Yearly, fee.Fee.YearStarts).DayAfter;
    }

    private Error? ObjectionOfPlan(Fee fee, Interval? rhythm)
    {
        if (rhythm is not { } interval || fee.PlannedChange(_terms.Today) is not { } planned)
        {
            return null;
        }

        var fits =
            Period.StartsOn(planned.From, interval, fee.YearStarts) && _terms.Types[planned.TypeId].Options.YearStarts == fee.YearStarts;
        return fits ? null : FeeErrors.RhythmAgainstPlan(planned.From);
    }
}
