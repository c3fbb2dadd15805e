using MediatR;
using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.MembershipFees.Fees.Domain;

/// <summary>Adds, dates and removes one member's further fees: by hand, and as their places in groups change.</summary>
internal sealed class FurtherFees(MemberBilling member)
{
    private readonly BillingTerms _terms = member.Terms;

    public Result<FeeBilling> Add(FeeType type, FeeSpan span)
    {
        if (type.Archived)
        {
            return FeeTypeErrors.Archived(type);
        }

        if ((span.FaultFor(member.Member) ?? member.ObjectionToSecond(type, span, except: null)) is { } fault)
        {
            return fault;
        }

        return member.AddFee(type, span);
    }

    public Result<Unit> Move(FeeBilling billing, FeeSpan span)
    {
        var fee = billing.Fee;
        if (span.Since == fee.Since && span.Until == fee.Until)
        {
            return Result.Done;
        }

        var type = billing.Timeline.GivenTypeOn(span.Since ?? _terms.Today);
        if ((ObjectionToHand(fee) ?? span.FaultFor(member.Member) ?? member.ObjectionToSecond(type, span, fee)) is { } fault)
        {
            return fault;
        }

        member.ChangeDates(() => fee.MoveSpan(span.Since, span.Until));
        return Result.Done;
    }

    /// <summary>With all its cycles. One that has been paid for is ended instead.</summary>
    public Result<Unit> Delete(FeeBilling billing)
    {
        if (ObjectionToHand(billing.Fee) is { } objection)
        {
            return objection;
        }

        if (billing.Cycles.Any(cycle => cycle.PaidAmount != 0))
        {
            return FeeErrors.FeeHasPayments;
        }

        foreach (var cycle in billing.Cycles)
        {
            var deleted = member.Ledger.Delete(cycle);
            if (deleted.Failed)
            {
                return deleted;
            }
        }

        Withdraw(billing);
        return Result.Done;
    }

    public void FollowPlace(GroupPlaceChanged change)
    {
        var place = (change.After ?? change.Before)!;
        var following = member.Fees.Where(billing => billing.Fee.PlaceId == place.Id).ToList();
        if (change.After is null)
        {
            following.ForEach(Withdraw);
            return;
        }

        member.ChangeDates(() => following.ForEach(billing => billing.Fee.MoveSpan(place.Since, place.Until)));
        if (change.Before is null)
        {
            TypesWithoutFee(place).ForEach(type => member.AddFee(type, FeeSpan.Of(place)));
        }
        else
        {
            BeginWithRunningCycle(place);
        }
    }

    /// <summary>The types that follow a group have changed.</summary>
    /// <param name="places">The member's, in that group.</param>
    public void FollowGroup(Guid groupId, IEnumerable<GroupPlace> places)
    {
        var types = _terms.Types.Values.OfGroup(groupId);
        var dropped = member.Fees.Where(billing => billing.Fee.PlaceId is not null && billing.Fee.GroupId == groupId)
            .Where(billing => !types.Contains(FirstTypeOf(billing.Fee)))
            .ToList();
        foreach (var billing in dropped)
        {
            if (types.Find(type => type.LeadsTo(FirstTypeOf(billing.Fee).Id, _terms.Types.Values)) is { } predecessor)
            {
                BeginWithPredecessor(billing, predecessor);
            }
            else
            {
                StopFollowing(billing);
            }
        }

        foreach (var place in places)
        {
            BeginWithRunningCycle(place);
        }
    }

    private static Error? ObjectionToHand(Fee fee)
    {
        if (fee.IsMain)
        {
            return FeeErrors.MainFeeFollowsMembership;
        }

        return fee.PlaceId is null ? null : FeeErrors.FollowsGroup;
    }

    // Its type has become the successor of another of the group. One fee stays, and the member's age says which type it bills.
    private void BeginWithPredecessor(FeeBilling billing, FeeType predecessor)
    {
        var twin = member.Fees.FirstOrDefault(other => other.Fee.PlaceId == billing.Fee.PlaceId && FirstTypeOf(other.Fee) == predecessor);
        var kept = twin is null || billing.Cycles.Any(cycle => cycle.IsTouched) ? billing : twin;
        if (twin is not null)
        {
            Withdraw(kept == twin ? billing : twin);
        }

        kept.Fee.StartOverAs(predecessor);
        kept.BillDue();
    }

    // They were in the group before it had the fee.
    private void BeginWithRunningCycle(GroupPlace place)
    {
        if (place.Until < _terms.Today)
        {
            return;
        }

        foreach (var type in TypesWithoutFee(place))
        {
            var running = type.PeriodHolding(_terms.Today);
            member.AddFee(type, FeeSpan.Of(place, member.Member.HasLeftBefore(_terms.Today) ? running.DayAfter : running.Start));
        }
    }

    // Taking the group off a type in the cycle in which it was put on undoes that.
    private void StopFollowing(FeeBilling billing)
    {
        var fee = billing.Fee;
        if (fee.NotBefore >= FirstTypeOf(fee).PeriodHolding(_terms.Today).Start || fee.Since > _terms.Today)
        {
            Withdraw(billing);
            return;
        }

        fee.StopFollowingGroup();
        member.ChangeDates(() => fee.MoveSpan(fee.Since, Dates.Earlier(_terms.Today, fee.Until)));
    }

    private void Withdraw(FeeBilling billing) => member.ChangeFees(() =>
    {
        billing.Fee.Withdraw();
        new Admission(billing).FollowDates();
    });

    private FeeType FirstTypeOf(Fee fee) => _terms.Types[fee.ScheduleTypeIds[0]];

    private List<FeeType> TypesWithoutFee(GroupPlace place) => _terms.Types.Values.OfGroup(place.GroupId).FindAll(type =>
        !type.Archived && !member.Fees.Any(billing => billing.Fee.PlaceId == place.Id && FirstTypeOf(billing.Fee) == type));
}
