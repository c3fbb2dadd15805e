using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Fees.Domain;

/// <summary>The admission fee of one fee: a charge, once, due with the first cycle.</summary>
internal sealed class Admission(FeeBilling billing)
{
    private static readonly DateOnly FirstCycle = new(1, 1, 2);

    private Charge? Charged => billing.Ledger.Items.OfType<Charge>().FirstOrDefault(charge => charge.AdmissionOfFeeId == billing.Fee.Id);

    /// <summary>The fee has its first type. Whoever has a type before it gets an admission fee never comes by here.</summary>
    public void Begin(FeeType type)
    {
        if (Costs(type))
        {
            billing.Fee.AwaitAdmission(FirstCycle);
        }
    }

    /// <summary>Someone who moves to a successor, or has been through an admission, is not admitted again.</summary>
    public void FollowType(FeeType old, FeeType type, DateOnly from)
    {
        var correctsFirstCycle = billing.Cycles is [var first, ..] && first.CycleEnd >= from && first.CanBeRepriced;
        if (Charged is { IsTouched: false } charge && correctsFirstCycle)
        {
            billing.Ledger.Billing.Remove(charge);
            Begin(type);
        }
        else if (Charged is null && !Costs(old) && Costs(type) && !old.LeadsTo(type.Id, billing.Terms.Types.Values))
        {
            billing.Fee.AwaitAdmission(from);
        }
    }

    /// <summary>Bills it once its cycle exists. While untouched it follows corrected dates.</summary>
    public void Review()
    {
        if (Charged is { IsTouched: false } && billing.Cycles.Count == 0 && billing.Fee.DeletedStarts.Length == 0)
        {
            FollowDates();
        }

        if (billing.Fee.Schedule.IsEmpty)
        {
            billing.Fee.AwaitAdmission(null);
        }

        if (billing.Fee.AdmissionFrom is not { } from || billing.Cycles.FirstOrDefault(cycle => cycle.CycleEnd >= from) is not { } cycle)
        {
            return;
        }

        billing.Fee.AwaitAdmission(null);
        var type = billing.Timeline.BilledTypeOn(Dates.Later(cycle.CycleStart, from));
        var isBeforeBillingStart = Dates.Later(from, billing.Timeline.EnteredOn) < billing.Terms.BillingStart;
        if (type.Options.AdmissionFee is { } amount && !isBeforeBillingStart && Charged is null && !WasAdmittedTo(type))
        {
            var caused = new CausedCharge(Ids.Next(), cycle.MemberId, ChargeCause.Admission, amount, Dates.Later(cycle.DueOn, from));
            billing.Ledger.Billing.Add(Charge.From(caused, new(billing.Fee.Id, type.Id, billing.Fee.IsMain ? null : type.Name)));
        }
    }

    /// <summary>The fee's beginning has been corrected, so <see cref="Review"/> is to decide again.</summary>
    public void FollowDates()
    {
        if (Charged is { IsTouched: false } charged)
        {
            billing.Ledger.Billing.Remove(charged);
            billing.Fee.AwaitAdmission(FirstCycle);
        }
    }

    // Through another fee, which may be gone by now.
    private bool WasAdmittedTo(FeeType type) => billing.Ledger.ItemsOf(billing.Fee.MemberId).OfType<Charge>().Any(charge =>
        charge.AdmissionTypeId is { } id && billing.Terms.Types.GetValueOrDefault(id)?.LeadsTo(
            type.Id, billing.Terms.Types.Values) == true);

    private bool Costs(FeeType type) => type.WithSuccessors(billing.Terms.Types.Values).Any(each => each.Options.AdmissionFee is not null);
}
