using MediatR;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Fees.Domain;

/// <summary>One member's fees, and what concerns them all: the membership's dates, the rhythm, and which fees there are.</summary>
internal sealed class MemberBilling
{
    private readonly List<FeeBilling> _fees;
    private readonly List<Fee> _added = [];

    public MemberBilling(BilledMember member, IEnumerable<Fee> fees, PayerBilling payer)
    {
        Member = member;
        Payer = payer;
        _fees = [.. fees.OrderBy(fee => fee.Position).Select(fee => new FeeBilling(fee, this))];
    }

    public BilledMember Member { get; }

    public PayerBilling Payer { get; }

    public PayerLedger Ledger => Payer.Ledger;

    public BillingTerms Terms => Payer.Terms;

    /// <summary>The main fee first.</summary>
    public IReadOnlyList<FeeBilling> Fees => _fees;

    public FeeBilling Main => _fees[0];

    /// <summary>The further fees that the store has yet to write.</summary>
    public IReadOnlyList<Fee> AddedFees => _added;

    public static MemberBilling Begin(Guid memberId, MemberData data, FeeType? type, DateOnly? feeStart, BillingTerms terms)
    {
        var member = BilledMember.From(memberId, data);
        var payer = new PayerBilling(new([member], [], [], terms.Today), [Fee.Main(member, type, feeStart, terms)], terms);
        var billing = payer.Members[0];
        if (type is not null)
        {
            new Admission(billing.Main).Begin(type);
        }

        billing.Main.BillDue();
        return billing;
    }

    public FeeBilling? Find(Guid feeId) => _fees.Find(billing => billing.Fee.Id == feeId);

    public TypeChange TypeOf(FeeBilling fee) => new(fee, this);

    public IEnumerable<FeeTimeline> Timelines()
    {
        List<FeeTimeline> earlier = [];
        foreach (var billing in _fees)
        {
            earlier.Add(new(Member, billing.Fee, billing.Cycles, [.. earlier], Terms));
            yield return earlier[^1];
        }
    }

    public void BillDue() => _fees.ForEach(fee => fee.BillDue());

    public Result<Unit> Regenerate()
    {
        var billable = _fees.FindAll(fee => fee.Timeline.IsBillable);
        billable.ForEach(fee => fee.Regenerate());
        return billable.Count > 0 ? Result.Done : FeeErrors.NotBillable;
    }

    /// <param name="typed">Null returns to the start computed from the join date.</param>
    public void SetFeeStart(DateOnly? typed) =>
        RestoreFeeStart(typed ?? Main.Fee.ComputedStart(Member, Terms), isManual: typed is not null);

    public void RestoreFeeStart(DateOnly? start, bool isManual) => FollowDates(() =>
    {
        var oldBegins = Main.Timeline.Begins;
        Main.MoveStart(start, isManual);
        Main.FollowBeginning(oldBegins);
    });

    public void CorrectDates(MemberData data)
    {
        var movesJoining = data.JoinDate != Member.JoinDate;
        var wasAwaited = Member.JoinsAfter(Terms.Today);
        ChangeDates(() => Member.Follow(data));
        if (movesJoining && Member.JoinsAfter(Terms.Today))
        {
            WaitForJoining(Member.JoinDate!.Value);
        }

        if (movesJoining && (wasAwaited || Member.JoinsAfter(Terms.Today)))
        {
            RepriceHousehold();
        }
    }

    public void Rejoin(MemberData data)
    {
        BillDue();
        ChangeFees(() =>
        {
            Member.Rejoin(data);
            _fees.ForEach(fee => fee.Resume());
        });
    }

    public void FollowBirthDate(DateOnly? oldBirthDate)
    {
        ChangeFees(() => _fees.ForEach(fee => TypeOf(fee).FollowBirthDate(oldBirthDate)));
        if (Member.HouseholdId is not null)
        {
            var untouched = Ledger.ItemsOf(Member.MemberId).OfType<Cycle>().Where(cycle => !cycle.IsTouched && cycle.Basis is not null);
            Ledger.Billing.Apply(new() { Reprice = [.. untouched.Select(cycle => new Repricing(cycle, cycle.Rate))] });
        }
    }

    /// <summary>At once while no cycle is touched, else from the next fee year.</summary>
    public Result<Unit> ChangeRhythm(Interval? rhythm) => rhythm == Member.Rhythm ? Result.Done : new RhythmChange(this).To(rhythm);

    /// <summary>Why the member cannot have a type in these days, if so.</summary>
    /// <param name="except">The fee that is to have it.</param>
    public Error? ObjectionToSecond(FeeType type, FeeSpan span, Fee? except)
    {
        var from = Dates.Later(span.Since ?? Terms.Today, Member.JoinDate);
        foreach (var other in Timelines().Where(other => other.Fee != except && !other.Fee.Schedule.IsEmpty))
        {
            var isPlanned = other.Fee.PlannedChange(from) is { } planned && planned.TypeId == type.Id && !(span.Until < planned.From);
            var hasType = isPlanned || other.GivenTypeOn(from) == type || other.BilledTypeOn(from) == type;
            if (hasType && span.Overlaps(new(other.Fee.Since, other.Fee.Until)))
            {
                return FeeErrors.SameTypeTwice(type);
            }
        }

        return null;
    }

    public FeeBilling AddFee(FeeType type, FeeSpan span)
    {
        var isNewToType = !_fees.Exists(other => other.Fee.ScheduleTypeIds.Contains(type.Id));
        var billing = new FeeBilling(Fee.Further(Member, _fees[^1].Fee.Position + 1, type, span, Terms), this);
        _fees.Add(billing);
        _added.Add(billing.Fee);
        if (isNewToType && span.NotBefore is null)
        {
            new Admission(billing).Begin(type);
        }

        billing.BillDue();
        RepriceHousehold(typeId => Terms.Affects(type, typeId));
        return billing;
    }

    /// <summary>For a fee whose cycles another has taken over. The caller removes it from the store.</summary>
    public void Forget(FeeBilling billing) => _fees.Remove(billing);

    /// <summary>For a change of the membership's or a fee's dates.</summary>
    public void ChangeDates(Action change)
    {
        var before = Timelines().Select(timeline => (timeline.Begins, timeline.Ends)).ToList();
        FollowDates(() =>
        {
            change();
            foreach (var (fee, (begins, ends)) in _fees.Zip(before))
            {
                fee.FollowDates(begins, ends);
            }
        });
    }

    /// <summary>For a change of what the member pays, which the running prices of their household follow.</summary>
    public void ChangeFees(Action change)
    {
        FollowMonths(change);
        RepriceHousehold();
    }

    /// <param name="concerns">Says which fee types the change concerns; by default all.</param>
    public void RepriceHousehold(Func<Guid, bool>? concerns = null) => Payer.RepriceRunning(Member.HouseholdId, concerns ?? (_ => true));

    /// <summary>A cancelled run has let go of cycles, which now follow what has changed meanwhile.</summary>
    public void FollowRelease()
    {
        var waiting = _fees.SelectMany(fee => fee.Cycles)
            .Where(cycle => cycle is { Deferred: not null, IsReserved: false })
            .Select(cycle => Terms.Types[cycle.LatestRate.FeeTypeId])
            .ToList();
        FollowMonths(() => _fees.ForEach(fee => fee.Apply(fee.Planner.AfterRelease())));

        // The others of the household were priced around the amounts that the run held.
        RepriceHousehold(typeId => waiting.Exists(type => Terms.Affects(type, typeId)));
    }

    // What cannot be taken back, since it is a charge or has been touched, becomes due with the joining.
    private void WaitForJoining(DateOnly joins)
    {
        foreach (var fee in _fees)
        {
            fee.Apply(fee.Planner.WithoutCyclesOfFutureMembership());
            fee.BillDue();
        }

        var dueTooEarly = Ledger.ItemsOf(Member.MemberId)
            .Where(item => item.IsOpen && !item.IsReserved && item.DueOn < joins)
            .Where(item => !Member.IsInEarlierMembership((item as Cycle)?.CycleStart ?? item.DueOn));
        foreach (var item in dueTooEarly)
        {
            Ledger.Billing.MoveDue(item, joins);
        }
    }

    // Leaving holds from the household's next cycle. Where the date is entered late, that is the running one.
    private void FollowDates(Action change)
    {
        var before = MonthsCountedSoFar();
        FollowMonths(change);
        var types = _fees.Zip(before, MonthsCountedSoFar())
            .Where(each => !each.Second.SequenceEqual(each.Third))
            .SelectMany(each => each.First.Fee.ScheduleTypeIds, (_, typeId) => Terms.Types[typeId])
            .ToList();
        RepriceHousehold(typeId => types.Exists(type => Terms.Affects(type, typeId)));
    }

    private List<List<DateOnly>> MonthsCountedSoFar() =>
        Member.HouseholdId is null ? [] : [.. Timelines().Select(timeline => timeline.MonthsCountedSoFar())];

    // A cycle of which other months are owed than before is repriced or removed, or else named.
    private void FollowMonths(Action change)
    {
        var before = SharesOfCycles();
        change();
        foreach (var fee in _fees)
        {
            var timeline = fee.Timeline;
            var changed = timeline.Cycles.Where(cycle => fee.Fee.IsWithdrawn || !IsOfEarlierMembership(fee.Fee, cycle))
                .Where(cycle => before.TryGetValue(cycle, out var old) && old != ShareOf(timeline, cycle))
                .ToList();
            changed.ForEach(cycle => FollowMonths(fee, cycle, isOwed: ShareOf(timeline, cycle).Months > 0));
            if (fee.Fee.IsMain)
            {
                fee.BillDue();
            }
            else
            {
                // An earlier fee may have stopped billing the same type.
                fee.FillGaps();
            }
        }
    }

    private void FollowMonths(FeeBilling fee, Cycle cycle, bool isOwed)
    {
        if (!isOwed && !cycle.IsTouched)
        {
            Ledger.Billing.Remove(cycle);
        }
        else if (isOwed && cycle.CanBeRepriced && !cycle.IsPricedByHand)
        {
            fee.Apply(new() { Reprice = [new(cycle, cycle.Rate)] });
        }
        else
        {
            cycle.Defer(cycle.IsReserved && !cycle.IsPricedByHand ? cycle.LatestRate : null);
            Payer.NoteStayed(fee, cycle);
        }
    }

    private Dictionary<Cycle, (int Months, bool IsFree, int Left)> SharesOfCycles() =>
        Timelines().SelectMany(timeline => timeline.Cycles, (timeline, cycle) => (cycle, ShareOf(timeline, cycle))).ToDictionary();

    private bool IsOfEarlierMembership(Fee fee, Cycle cycle) =>
        Member.IsInEarlierMembership(cycle.CycleStart) && cycle.CycleEnd < fee.FeeStart;

    private static (int Months, bool IsFree, int Left) ShareOf(FeeTimeline timeline, Cycle cycle)
    {
        return timeline.Fee.IsWithdrawn || timeline.HasEndedBefore(cycle.CycleStart)
            ? (0, false, 0)
            : (
                timeline.MonthsOwedOf(cycle.Period, cycle.FeeTypeId),
                timeline.IsFree(cycle.Period, cycle.FeeTypeId),
                timeline.InstalmentsLeftWith(cycle));
    }
}
