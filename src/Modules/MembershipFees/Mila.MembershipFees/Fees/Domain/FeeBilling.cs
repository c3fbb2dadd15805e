using MediatR;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Fees.Domain;

/// <summary>
/// Keeps one fee's cycles in step with it. Each method changes the fee, asks the planner what follows, and hands that to the ledger.
/// </summary>
internal sealed class FeeBilling(Fee fee, MemberBilling owner)
{
    public Fee Fee => fee;

    public BilledMember Member => owner.Member;

    public PayerLedger Ledger => owner.Ledger;

    public BillingTerms Terms => owner.Terms;

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<Cycle> Cycles =>
        [.. Ledger.Items.OfType<Cycle>().Where(cycle => cycle.FeeId == fee.Id).OrderBy(cycle => cycle.CycleStart)];

    /// <summary>As things stand. It does not see later changes of the cycles.</summary>
    public FeeTimeline Timeline => owner.Timelines().First(timeline => timeline.Fee == fee);

    public BillingPlanner Planner => new(Timeline, Terms);

    public DateOnly? LastCycleEnd =>
        Ledger.Items.OfType<Cycle>().Where(cycle => cycle.FeeId == fee.Id).Max(cycle => (DateOnly?)cycle.CycleEnd);

    public void BillDue() => BillAfter(LastCycleEnd);

    /// <summary>Like <see cref="BillDue"/>, for a ledger that was loaded without its past.</summary>
    public void BillOn() => BillAfter(fee.BilledUntil);

    /// <summary>Also the cycles to come that start by one day and are due by another. The ledger may be without its past.</summary>
    public void BillAhead(DateOnly startingBy, DateOnly dueBy)
    {
        BillOn();
        var ahead = Planner.AheadAfter(fee.BilledUntil, startingBy, dueBy);
        if (ahead.Add.Count > 0)
        {
            Apply(ahead);
            BillDue();
        }
    }

    /// <summary>Cycles that were billed ahead follow whatever has changed since.</summary>
    public void ReviewAhead()
    {
        var ahead = Ledger.Items.OfType<Cycle>().Where(cycle => cycle.FeeId == fee.Id && cycle.IsBilledAheadOn(Terms.Today)).ToList();
        if (ahead.Count == 0)
        {
            return;
        }

        var plan = Planner.AheadAsOfToday();
        Apply(plan);
        if (plan.Remove.Count > 0)
        {
            var billedUntil = Dates.Later(ahead.Min(cycle => cycle.CycleStart).AddDays(-1), LastCycleEnd);
            BillAfter(billedUntil);
            BillAhead(ahead.Max(cycle => cycle.CycleStart), DateOnly.MaxValue);
        }
    }

    /// <summary>Rebuilds the untouched cycles from the fee start at today's prices, and fills the gaps, deleted cycles included.</summary>
    public void Regenerate()
    {
        fee.ForgetAllDeleted();
        Apply(Planner.Regenerated());
        BillDue();
    }

    /// <summary>The very date, even a computed one: the settings that it came from may have changed.</summary>
    public void MoveStart(DateOnly? start, bool isManual)
    {
        var oldStart = fee.FeeStart;
        fee.MoveStart(start, isManual);
        if (start != oldStart)
        {
            Apply(Planner.AfterStartMovedFrom(oldStart));
        }
    }

    /// <summary>For a billing start that was set after this fee had been billed. A fee start set by hand stays.</summary>
    public void ForgiveBefore(DateOnly billingStart)
    {
        if (fee.FeeStartIsManual)
        {
            return;
        }

        Apply(Planner.WithoutCyclesEndedBefore(billingStart));
        if (fee.FeeStart is { } start)
        {
            var first = fee.Schedule.IsEmpty
                ? Period.Holding(billingStart, fee.Interval!.Value, fee.YearStarts)
                : Timeline.GivenTypeOn(billingStart).PeriodHolding(billingStart);
            MoveStart(Dates.Later(start, first.Start), isManual: false);
        }

        if (Timeline.Begins < billingStart)
        {
            new Admission(this).FollowDates();
        }

        BillDue();
    }

    /// <summary>Undoes the billing of a member who was not being billed until an import gave them a fee type or a join date.</summary>
    /// <param name="billedUntil">Null if they had no cycle at all.</param>
    public void TakeBackBillingAfter(DateOnly? billedUntil)
    {
        Apply(Planner.WithoutCyclesBegunAfter(billedUntil ?? DateOnly.MinValue));
        BillDue();
    }

    /// <summary>Its beginning or its end was another before. Untouched cycles that should not be there go, and missing ones come.</summary>
    public void FollowDates(DateOnly? oldBegins, DateOnly? oldEnds)
    {
        // The arrears that a list has brought lie before the billing start, and stay owed.
        var terms = fee.PaidBeforeMove is not null && fee.FeeStart < Terms.BillingStart
            ? Terms with { BillingStart = fee.FeeStart }
            : Terms;
        if (Timeline.Begins != oldBegins && !fee.FeeStartIsManual && fee.ComputedStart(Member, terms) is { } start)
        {
            MoveStart(start, isManual: false);
        }

        FollowBeginning(oldBegins);
        Apply(Planner.WithoutCyclesAfterEnd());
        if (oldEnds?.AddDays(1) is { } firstDayAway && !Timeline.HasEndedBefore(firstDayAway))
        {
            Apply(Planner.GapsFrom(firstDayAway));
        }

        BillDue();
    }

    /// <summary>Nothing is due before the fee begins, and the admission fee is due with it.</summary>
    public void FollowBeginning(DateOnly? oldBegins)
    {
        var timeline = Timeline;
        if (timeline.Begins is not { } begins || begins == oldBegins)
        {
            return;
        }

        var lastConcerned = Dates.Later(begins, oldBegins).AddDays(Terms.FirstDueAfterDays);
        foreach (var cycle in timeline.Cycles.Where(cycle => !cycle.IsTouched && cycle.CycleStart <= lastConcerned))
        {
            Ledger.Billing.MoveDue(cycle, timeline.DueDayOf(cycle.Period, cycle.FeeTypeId));
        }

        new Admission(this).FollowDates();
    }

    /// <summary>The time away is not billed, and what was owed before stays owed.</summary>
    public void Resume()
    {
        fee.MoveStart(fee.ComputedStart(Member, Terms), isManual: false);
        FillGaps();
    }

    public void FillGaps()
    {
        Apply(Planner.GapsFrom(DateOnly.MinValue));
        BillDue();
    }

    /// <summary>Running unpaid cycles take the rate of the type in force.</summary>
    public void FollowType()
    {
        owner.ChangeFees(() => Apply(Planner.AfterTypeChanged()));
        BillDue();
    }

    /// <summary>Running unpaid cycles of a type take its new amount.</summary>
    public void FollowAmountOf(Guid typeId) => Apply(Planner.AfterAmountChanged(typeId));

    /// <summary>Any amount of the member's own, as staff set it.</summary>
    /// <param name="amount">Null returns to the type's.</param>
    public Result<Unit> SetAmount(decimal? amount) => ChangeOwnAmount(amount, OwnAmount.Set);

    /// <summary>As the member may: at least the type's amount, and only where the type allows it.</summary>
    public Result<Unit> ChooseAmount(decimal? amount) => ChangeOwnAmount(amount, OwnAmount.Choose);

    /// <summary>Running unpaid cycles follow it, as they follow a change of type.</summary>
    public void TakeOwnAmount(OwnAmount? own)
    {
        fee.SetOwnAmount(own);
        Apply(Planner.AfterOwnAmountChanged(Ledger.Billing.IsNew));
        owner.RepriceHousehold(typeId => fee.FeeTypeId is { } ownId && Terms.Affects(Terms.Types[ownId], typeId));
    }

    /// <param name="until">Null takes an extension back.</param>
    public void Extend(DateOnly? until)
    {
        fee.Extend(until);
        BillDue();
    }

    /// <param name="day">Any day of its period.</param>
    /// <param name="typedAmount">Null takes the price that billing would give it.</param>
    public Result<Cycle> AddCycle(DateOnly day, decimal? typedAmount, string? typedNotes)
    {
        BillDue();
        var planned = Planner.ByHand(day);
        if (planned.Failed)
        {
            return planned.Errors[0];
        }

        var cycle = Ledger.Billing.Add(planned.Value);
        owner.Payer.PriceCycles();
        var amount = Money.Check(typedAmount ?? cycle.Amount);
        var notes = TypedText.Lines(typedNotes);
        if ((amount.Failed ? amount.Errors[0] : cycle.ObjectionToEdit(amount.Value, notes)) is { } objection)
        {
            Ledger.Billing.Remove(cycle);
            return objection;
        }

        cycle.Edit(amount.Value, notes);
        fee.ForgetDeleted(cycle.Period);
        BillDue();
        return cycle;
    }

    public Result<Unit> DeleteCycle(Cycle cycle)
    {
        var deleted = Ledger.Delete(cycle);
        if (deleted.Failed)
        {
            return deleted;
        }

        fee.MarkDeleted(cycle.Period);
        BillDue();
        return Result.Done;
    }

    public void Apply(BillingPlan plan) => Ledger.Billing.Apply(plan);

    private Result<Unit> ChangeOwnAmount(decimal? amount, Func<decimal, FeeType, Result<OwnAmount>> check)
    {
        if (amount == fee.OwnAmount?.Amount)
        {
            return Result.Done;
        }

        OwnAmount? own = null;
        if (amount is { } stated)
        {
            var checkedAmount = fee.FeeTypeId is { } typeId ? check(stated, Terms.Types[typeId]) : FeeErrors.NoType;
            if (checkedAmount.Failed)
            {
                return checkedAmount.Errors[0];
            }

            own = checkedAmount.Value;
        }

        TakeOwnAmount(own);
        return Result.Done;
    }

    private void BillAfter(DateOnly? billedUntil)
    {
        var planner = Planner;
        var due = planner.DueAfter(billedUntil);
        Apply(due);
        while (!fee.Schedule.IsEmpty && fee.ScheduleTypeIds.Any(HasSuccessor) && Planner.FirstCycleOfSuccessor() is { } cycle)
        {
            fee.PassToSuccessor(cycle.CycleStart, cycle.FeeTypeId);
        }

        fee.RecordBilling(planner.ProgressAfter(billedUntil), Terms);
    }

    private bool HasSuccessor(Guid typeId) => Terms.Types[typeId].SuccessorId is not null;
}
