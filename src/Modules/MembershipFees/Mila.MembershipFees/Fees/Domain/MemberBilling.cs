using MediatR;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Fees.Domain;

/// <summary>
/// Keeps a member's cycles in step with their fee. Each method changes the member or the fee, asks the planner what follows, and
/// hands that to the ledger.
/// </summary>
internal sealed class MemberBilling(BilledMember member, Fee fee, PayerLedger ledger, BillingTerms terms)
{
    public BilledMember Member => member;

    public Fee Fee => fee;

    public PayerLedger Ledger => ledger;

    public BillingTerms Terms => terms;

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<Cycle> Cycles =>
        [.. ledger.Items.OfType<Cycle>().Where(cycle => cycle.FeeId == fee.Id).OrderBy(cycle => cycle.CycleStart)];

    private BillingPlanner Planner => new(member, fee, Cycles, terms);

    private DateOnly? LastCycleEnd => Cycles.Max(cycle => (DateOnly?)cycle.CycleEnd);

    public static MemberBilling Begin(Guid memberId, MemberData data, FeeType? type, DateOnly? feeStart, BillingTerms terms)
    {
        var member = BilledMember.From(memberId, data);
        var billing = new MemberBilling(member, Fee.Begin(member, type, feeStart, terms), new(member.Payer, [], [], terms.Today), terms);
        billing.BillDue();
        return billing;
    }

    /// <summary>The type that the member would be billed as today if they had this one: itself, or a successor.</summary>
    public Guid TypeBilledFor(FeeType type) => Planner.TypeBilledFor(type);

    public bool HasOutgrown(FeeType type) => TypeBilledFor(type) != type.Id;

    public void BillDue() => BillAfter(LastCycleEnd);

    /// <summary>Like <see cref="BillDue"/>, for a ledger that was loaded without its past.</summary>
    public void BillOn() => BillAfter(fee.BilledUntil);

    /// <summary>Rebuilds the untouched cycles from the fee start at today's prices, and fills the gaps, deleted cycles included.</summary>
    public Result<Unit> Regenerate()
    {
        if (!Planner.IsBillable)
        {
            return FeeErrors.NotBillable;
        }

        fee.ForgetAllDeleted();
        ledger.Apply(Planner.Regenerated());
        BillDue();
        return Result.Done;
    }

    /// <param name="typed">Null returns to the start computed from the join date.</param>
    public void SetFeeStart(DateOnly? typed) => RestoreFeeStart(typed ?? fee.ComputedStart(member, terms), isManual: typed is not null);

    /// <summary>The very date, even a computed one: the settings that it came from may have changed.</summary>
    public void RestoreFeeStart(DateOnly? start, bool isManual)
    {
        MoveFeeStart(start, isManual);
        BillDue();
    }

    /// <summary>For a billing start that was set after this member had been billed. A fee start set by hand stays.</summary>
    public void ForgiveBefore(DateOnly billingStart)
    {
        if (fee.FeeStartIsManual)
        {
            return;
        }

        ledger.Apply(Planner.WithoutCyclesEndedBefore(billingStart));
        if (fee.FeeStart is { } start)
        {
            var interval = fee.Schedule.IsEmpty ? fee.Interval!.Value : terms.Types[fee.Schedule.TypeOn(billingStart)].Interval;
            MoveFeeStart(Dates.Later(start, Period.Holding(billingStart, interval).Start), isManual: false);
        }

        BillDue();
    }

    /// <summary>Undoes the billing of a member who was not being billed until an import gave them a fee type or a join date.</summary>
    /// <param name="billedUntil">Null if they had no cycle at all.</param>
    public void TakeBackBillingAfter(DateOnly? billedUntil)
    {
        ledger.Apply(Planner.WithoutCyclesBegunAfter(billedUntil ?? DateOnly.MinValue));
        BillDue();
    }

    /// <summary>Corrected dates remove the untouched cycles that should not be there, and add those that are missing.</summary>
    public void CorrectDates(MemberData data)
    {
        var oldJoin = member.JoinDate;
        var oldExit = member.ExitDate;
        member.Follow(data);
        if (member.JoinDate != oldJoin && !fee.FeeStartIsManual && fee.ComputedStart(member, terms) is { } start)
        {
            MoveFeeStart(start, isManual: false);
        }

        ledger.Apply(Planner.WithoutCyclesAfterExit());
        if (oldExit?.AddDays(1) is { } firstDayAway && !member.HasLeftBefore(firstDayAway))
        {
            ledger.Apply(Planner.GapsFrom(firstDayAway));
        }

        BillDue();
    }

    /// <summary>The time away is not billed, and what was owed before stays owed.</summary>
    public void Rejoin(MemberData data)
    {
        BillDue();
        member.Rejoin(data);
        fee.MoveStart(fee.ComputedStart(member, terms), isManual: false);
        ledger.Apply(Planner.GapsFrom(DateOnly.MinValue));
        BillDue();
    }

    /// <summary>At once. The handler of <see cref="FeeTypeChanged"/> then calls <see cref="FollowType"/>.</summary>
    /// <param name="type">Null stops the billing; the cycles stay.</param>
    public Result<Unit> ChangeType(FeeType? type)
    {
        BillDue();
        var isBilledSoAlready = type?.Id == fee.FeeTypeId || (type is not null && TypeBilledFor(type) == fee.FeeTypeId);
        if (isBilledSoAlready)
        {
            return Result.Done;
        }

        var changed = BillIfDone(fee.ChangeType(type, LastCycleEnd, member, terms));
        if (!changed.Failed && type is not null)
        {
            PassOutgrown(type);
        }

        return changed;
    }

    /// <summary>At once if that is possible, else planned for the first day on which it is.</summary>
    public Result<Unit> ChangeTypeSoonest(FeeType type) =>
        fee.MustWaitFor(type) ? PlanChange(type, fee.EarliestChangeTo(type.Interval, terms.Today)) : ChangeType(type);

    public Result<Unit> PlanChange(FeeType type, DateOnly from)
    {
        BillDue();
        return BillIfDone(fee.PlanChange(type, from, terms.Today));
    }

    public void CancelPlannedChange()
    {
        fee.CancelPlannedChange(terms.Today);
        BillDue();
    }

    /// <summary>Running unpaid cycles take the price of the type in force.</summary>
    public void FollowType()
    {
        ledger.Apply(Planner.AfterTypeChanged());
        BillDue();
    }

    /// <summary>Running unpaid cycles of a type take its new amount.</summary>
    public void FollowAmountOf(Guid typeId) => ledger.Apply(Planner.AfterAmountChanged(typeId));

    /// <param name="day">Any day of its period.</param>
    /// <param name="amount">Null takes the price that billing would give it.</param>
    public Result<Cycle> AddCycle(DateOnly day, decimal? amount, string? notes)
    {
        BillDue();
        var added = Planner.ByHand(day).Then(planned => ledger.AddByHand(planned, amount, notes));
        if (added.Failed)
        {
            return added;
        }

        fee.ForgetDeleted(added.Value.Period);
        BillDue();
        return added;
    }

    public Result<Unit> DeleteCycle(Cycle cycle)
    {
        var deleted = ledger.Delete(cycle);
        if (deleted.Failed)
        {
            return deleted;
        }

        fee.MarkDeleted(cycle.Period);
        BillDue();
        return Result.Done;
    }

    // The running cycle may keep its price, and then would not show that the member is too old for the type.
    private void PassOutgrown(FeeType type)
    {
        var running = Period.Holding(terms.Today, type.Interval);
        if (fee.FeeTypeId == type.Id && HasOutgrown(type) && !member.HasLeftBefore(running.Start))
        {
            fee.PassToSuccessor(running.Start, TypeBilledFor(type));
            BillDue();
        }
    }

    private void MoveFeeStart(DateOnly? start, bool isManual)
    {
        var oldStart = fee.FeeStart;
        fee.MoveStart(start, isManual);
        if (start != oldStart)
        {
            ledger.Apply(Planner.AfterStartMovedFrom(oldStart));
        }
    }

    private Result<Unit> BillIfDone(Result<Unit> change)
    {
        if (!change.Failed)
        {
            BillDue();
        }

        return change;
    }

    private void BillAfter(DateOnly? billedUntil)
    {
        var planner = Planner;
        var progress = planner.ProgressAfter(billedUntil);
        ledger.Apply(planner.DueAfter(billedUntil));
        while (Planner.FirstCycleOfSuccessor() is { } cycle)
        {
            fee.PassToSuccessor(cycle.CycleStart, cycle.FeeTypeId);
        }

        fee.RecordBilling(progress, terms);
    }
}
