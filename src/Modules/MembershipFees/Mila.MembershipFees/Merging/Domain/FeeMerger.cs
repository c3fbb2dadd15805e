using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Merging.Domain;

/// <summary>
/// Makes one member's fees of two members' fees. A period that both were billed for is owed once, and one that has ended without
/// either being billed stays unbilled. After a refusal the billing is half changed, and is not saved.
/// </summary>
/// <param name="member">With the fees, items and payments of both. The fees whose terms go on come first.</param>
/// <param name="owners">Whose each fee was, by its id.</param>
/// <param name="otherMainId">The main fee whose terms end.</param>
internal sealed class FeeMerger(
    MemberBilling member, MembersMerged merge, IReadOnlyDictionary<Guid, MergingMember> owners, Guid otherMainId)
{
    private readonly DoubleItems _doubles = new(member);
    private readonly List<Fee> _absorbed = [];

    // Whose each cycle was, which its fee no longer tells once it has been passed on.
    private readonly Dictionary<Guid, Guid> _ownerOfCycle = member.Fees
        .SelectMany(billing => billing.Cycles)
        .ToDictionary(cycle => cycle.Id, cycle => owners[cycle.FeeId].Id);

    /// <summary>The fees that the store has to delete.</summary>
    public IReadOnlyList<Fee> AbsorbedFees => _absorbed;

    /// <exception cref="RuleViolationException">An item that would have to go is on an invoice.</exception>
    public void Run()
    {
        TakeWidestDates();
        Absorb(member.Main, member.Find(otherMainId)!);
        var further = member.Fees.Skip(1).Where(billing => !billing.Fee.IsWithdrawn).ToList();
        further.ForEach(billing => FollowOwnersDates(billing.Fee));
        foreach (var billing in further)
        {
            var earlier = member.Fees.Skip(1).TakeWhile(each => each != billing);
            if (earlier.FirstOrDefault(each => IsTwin(each, billing)) is { } twin)
            {
                KeepOneOwnAmount(twin.Fee, billing.Fee);
                Absorb(twin, billing);
            }
        }

        RemoveDoublesAcrossFees();
        foreach (var billing in member.Fees)
        {
            BillWhatIsMissing(billing);
            RepriceTakenOver(billing);
        }

        // A later join date or an earlier exit is a correction like any other.
        member.CorrectDates(merge.After);
        new PaidDoubles(member, _doubles.PaidBeforeMove).CarryOver();
        member.RepriceHousehold();
    }

    private static bool IsTwin(FeeBilling one, FeeBilling other)
    {
        var (first, second) = (one.Fee, other.Fee);
        if (first.IsWithdrawn || first.ScheduleTypeIds[0] != second.ScheduleTypeIds[0] || first.PlaceId != second.PlaceId)
        {
            return false;
        }

        return new FeeSpan(first.Since, first.Until).Overlaps(new(second.Since, second.Until));
    }

    private void TakeWidestDates()
    {
        MergingMember[] both = [merge.Kept, merge.Gone];
        foreach (var earlier in both.Where(each => each.IsEarlierMembership))
        {
            member.Member.NoteEarlierMembership(earlier.Data.JoinDate, earlier.Data.ExitDate);
        }

        var present = both.Where(each => !each.IsEarlierMembership).Select(each => each.Data).ToList();
        member.Member.Follow(merge.After with
        {
            JoinDate = present.Min(data => data.JoinDate),
            ExitDate = present.Exists(data => data.ExitDate is null) ? null : present.Max(data => data.ExitDate),
        });
        member.Member.ForgetCoveredMembership();
    }

    private void FollowOwnersDates(Fee fee)
    {
        var owner = owners[fee.Id];
        if (fee.PlaceId is { } placeId && merge.Places.TryGetValue(placeId, out var place))
        {
            fee.FollowPlace(place);
        }
        else
        {
            fee.MoveSpan(fee.Since ?? owner.Since, owner.Until is { } left ? Dates.Earlier(left, fee.Until) : fee.Until);
        }
    }

    private void Absorb(FeeBilling leading, FeeBilling other)
    {
        var theirs = other.Cycles;
        if (theirs.Count > 0 && leading.Cycles.Count == 0)
        {
            leading.Fee.AwaitAdmission(null);
        }

        MarkWhatTheOtherHasPaid(leading, other);
        MarkWhatTheOtherHasPaid(other, leading);
        member.Forget(other);
        _absorbed.Add(other.Fee);
        leading.Fee.Absorb(other.Fee);
        TakeEarlierStart(leading.Fee, other.Fee);
        KeepOneAdmission(leading.Fee, other.Fee);
        RemoveDoubles(leading, theirs);
        foreach (var cycle in other.Cycles)
        {
            cycle.PassTo(leading.Fee.Id);
        }
    }

    // The years before the club's billing start have no cycle in the record that had paid them, and may be open in the other.
    private void MarkWhatTheOtherHasPaid(FeeBilling billing, FeeBilling other)
    {
        var dates = owners[other.Fee.Id].Data;
        var paid = billing.Cycles
            .Where(cycle => other.Fee.PaidBeforeMove?.Covers(cycle) == true && billing.Fee.PaidBeforeMove?.Covers(cycle) != true)
            .Where(cycle => dates.JoinDate <= cycle.CycleStart && !(other.Fee.Since > cycle.CycleStart))
            .Where(cycle => !(dates.ExitDate < cycle.CycleStart) && !(other.Fee.Until < cycle.CycleStart))
            .Where(cycle => MovingIn.CanBeMarked(cycle) && !other.Cycles.Any(each => each.Period.Overlaps(cycle.Period)));
        member.Ledger.Billing.SetPaidBeforeMove([.. paid], isPaid: true);
    }

    // The main fee's amount is part of the question whose fee goes on. A further fee has no such question.
    private void KeepOneOwnAmount(Fee leading, Fee other)
    {
        if (leading.OwnAmount is null)
        {
            leading.SetOwnAmount(other.OwnAmount);
        }
        else if (other.OwnAmount is { } dropped && dropped.Amount != leading.OwnAmount.Amount)
        {
            leading.Tell(new OwnAmountDropped(member.Terms.Types[other.ScheduleTypeIds[0]].Name, dropped.Amount, leading.OwnAmount.Amount));
        }
    }

    // As after a rejoining, the start is that of the present membership.
    private void TakeEarlierStart(Fee leading, Fee other)
    {
        var first = new[] { leading, other }
            .Where(fee => fee.FeeStart is not null && !owners[fee.Id].IsEarlierMembership)
            .MinBy(fee => fee.FeeStart);
        leading.MoveStart(first?.FeeStart ?? leading.ComputedStart(member.Member, member.Terms), first?.FeeStartIsManual == true);
    }

    // Someone who left and was admitted again has rightly been charged twice.
    private void KeepOneAdmission(Fee leading, Fee other)
    {
        var charges = member.Ledger.Items.OfType<Charge>().ToList();
        var (own, theirs) = (charges.Find(AdmitsTo(leading)), charges.Find(AdmitsTo(other)));
        if (own is not null && theirs is not null && (merge.Kept.IsEarlierMembership || merge.Gone.IsEarlierMembership))
        {
            (owners[leading.Id].IsEarlierMembership ? own : theirs).PassAdmissionTo(null);
        }
        else if (own is not null && theirs is not null)
        {
            _doubles.KeepOneOf(own, theirs).ThrowIfFailed();
        }

        charges.Find(AdmitsTo(other))?.PassAdmissionTo(leading.Id);

        static Predicate<Charge> AdmitsTo(Fee fee) => charge => charge.AdmissionOfFeeId == fee.Id;
    }

    // Where the periods differ, the leading fee's calendar holds, for its running period even if that is not billed yet.
    private void RemoveDoubles(FeeBilling leading, IReadOnlyList<Cycle> theirs)
    {
        var own = leading.Cycles;
        var timeline = leading.Timeline;
        foreach (var cycle in theirs)
        {
            var overlapping = own.FirstOrDefault(each => each.Period.Overlaps(cycle.Period));
            if (overlapping?.Period == cycle.Period)
            {
                _doubles.KeepOneOf(overlapping, cycle).ThrowIfFailed();
            }
            else if (overlapping is not null || IsInTheWay(cycle, timeline))
            {
                _doubles.Remove(cycle, overlapping).ThrowIfFailed();
            }
        }
    }

    private bool IsInTheWay(Cycle cycle, FeeTimeline timeline)
    {
        var today = member.Terms.Today;
        return timeline.IsBillable
            && !timeline.HasEndedBefore(today)
            && cycle.CycleEnd >= timeline.PeriodHolding(today).Start
            && timeline.PeriodHolding(cycle.CycleStart) != cycle.Period;
    }

    // One had as a further fee what the other had as their main fee, or by hand what the other had through a group.
    private void RemoveDoublesAcrossFees()
    {
        List<Cycle> earlier = [];
        foreach (var billing in member.Fees)
        {
            var timeline = billing.Timeline;
            foreach (var cycle in timeline.Cycles)
            {
                var first = earlier.Find(each => each.FeeTypeId == cycle.FeeTypeId
                    && each.Period.Overlaps(cycle.Period)
                    && _ownerOfCycle[each.Id] != _ownerOfCycle[cycle.Id]);
                if (first is not null && timeline.MonthsOwedOf(cycle.Period, cycle.FeeTypeId) == 0)
                {
                    _doubles.Remove(cycle, first).ThrowIfFailed();
                }
            }

            earlier.AddRange(billing.Cycles);
        }
    }

    // What is left out counts as deleted, so that no later change bills it unasked.
    private void BillWhatIsMissing(FeeBilling billing)
    {
        foreach (var cycle in billing.Cycles)
        {
            billing.Fee.ForgetDeleted(cycle.Period);
        }

        var unbilled = billing.Planner.GapsFrom(DateOnly.MinValue).Add
            .Select(planned => planned.Period)
            .Where(period => period.End < member.Terms.Today && !_doubles.WasBilled(period))
            .Where(period => ActiveRule.IsActiveOn(period.Start, merge.After.ExitDate))
            .ToList();
        unbilled.ForEach(billing.Fee.MarkDeleted);
        if (unbilled.Count > 0)
        {
            billing.Fee.Tell(new GapsLeftUnbilled(member.Member.MemberId, unbilled.Count));
        }

        billing.FillGaps();
    }

    // A running unpaid cycle of the other's takes the terms that go on, and one for part of its period the months owed now.
    private void RepriceTakenOver(FeeBilling billing)
    {
        var timeline = billing.Timeline;
        if (!timeline.IsBillable)
        {
            return;
        }

        List<Repricing> repricings = [];
        foreach (var cycle in timeline.Cycles.Where(cycle => cycle is { CanBeRepriced: true, IsPricedByHand: false }))
        {
            var isTakenOver = _ownerOfCycle.TryGetValue(cycle.Id, out var ownerId) && ownerId != owners[billing.Fee.Id].Id;
            var rate = timeline.RateFor(cycle.Period);
            var hasOtherTerms = rate.FeeTypeId != cycle.FeeTypeId || rate.IsOwn || cycle.Rate.IsOwn;
            if (isTakenOver && hasOtherTerms && cycle.FollowsPriceOn(member.Terms.Today))
            {
                repricings.Add(new(cycle, rate));
            }
            else if (cycle.Basis?.Months < timeline.MonthsOwedOf(cycle.Period, cycle.FeeTypeId))
            {
                repricings.Add(new(cycle, cycle.Rate));
            }
        }

        billing.Apply(new() { Reprice = repricings });
    }
}
