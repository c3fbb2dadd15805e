using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Fees.Domain;

/// <summary>
/// What one fee is at each time: its periods, its rate, the months that are owed, and when they are due. It changes nothing.
/// </summary>
/// <param name="cycles">Its own, oldest first.</param>
/// <param name="earlier">The member's fees before it. A month that one of them bills as the same type is not billed again.</param>
internal sealed class FeeTimeline(
    BilledMember member, Fee fee, IReadOnlyList<Cycle> cycles, IReadOnlyList<FeeTimeline> earlier, BillingTerms terms)
{
    private readonly Succession _succession = terms.SuccessionFor(terms.BirthDateOf(member.MemberId));

    public BilledMember Member => member;

    public Fee Fee => fee;

    public IReadOnlyList<Cycle> Cycles => cycles;

    public bool IsBillable => !fee.Schedule.IsEmpty && member.JoinDate is not null;

    /// <summary>The day on which it really begins, whichever cycle is the first to be billed.</summary>
    public DateOnly? Begins => fee.FeeStartIsManual ? fee.FeeStart : EnteredOn;

    /// <summary>When the member joined, or took up a further fee. A fee start set by hand does not move it.</summary>
    public DateOnly? EnteredOn => BeginsFor(member.JoinDate);

    public DateOnly? Ends => EndsFor(member.ExitDate);

    /// <summary>The join date while it is still to come.</summary>
    public DateOnly? WaitsUntil => member.JoinsAfter(terms.Today) ? member.JoinDate : null;

    // A place that ended before the member joined, or begins after they leave; or a membership that an erasure ended before it began.
    private bool HasNoDays => fee.IsMain ? member.ExitDate < member.JoinDate : Ends < Begins;

    public bool HasEndedBefore(DateOnly day) => Ends < day;

    public Period PeriodHolding(DateOnly day)
    {
        var type = GivenTypeOn(day);
        return Period.Holding(day, fee.Rhythms?.On(day) ?? type.Interval, type.Options.YearStarts);
    }

    /// <summary>Every period of the fee that starts on or after a day. Without an end date it never ends.</summary>
    public IEnumerable<Period> PeriodsFrom(DateOnly from)
    {
        if (!IsBillable || HasNoDays || fee.FeeStart is not { } feeStart)
        {
            yield break;
        }

        var day = Dates.Later(PeriodHolding(GivenTypeOn(feeStart).PeriodHolding(feeStart).Start).Start, from);
        while (!HasEndedBefore(day))
        {
            var period = PeriodHolding(day);
            if (period.Start == day)
            {
                yield return period;
            }

            day = period.DayAfter;
        }
    }

    /// <summary>The type in the fee's schedule, which the member may have outgrown.</summary>
    public FeeType GivenTypeOn(DateOnly day) => terms.Types[fee.Schedule.TypeOn(day)];

    public FeeType BilledTypeOn(DateOnly day) => BilledTypeOn(day, _succession);

    public FeeType BilledTypeOn(DateOnly day, Succession succession) =>
        succession.TypeOn(day, GivenTypeOn(day), TypeSinceOn(day), fee.ExtendedUntil);

    /// <summary>The type of a cycle from this day if the member were given another type today.</summary>
    public FeeType BilledTypeIfGiven(FeeType type, DateOnly day) => _succession.TypeOn(day, type, since: terms.Today);

    public Rate RateOf(FeeType type) => fee.OwnAmount?.RateFor(type) ?? Rate.Of(type);

    public Rate RateFor(Period period) => RateOf(BilledTypeOn(period.Start));

    /// <summary>What it bills in a month: its cycle's rate, else the one that a cycle would get. Null if the month is not owed.</summary>
    public Rate? RateIn(DateOnly month)
    {
        var rate = CycleHolding(month)?.Rate;
        if (rate is null && IsBillable)
        {
            rate = RateFor(PeriodHolding(month));
        }

        return rate is { } found && Owes(month, terms.Types[found.FeeTypeId]) ? found : null;
    }

    public Cycle? CycleHolding(DateOnly day) => cycles.FirstOrDefault(cycle => cycle.Period.Holds(day));

    public int MonthsOwedOf(Period period, Guid typeId)
    {
        var type = terms.Types[typeId];
        var isWhollyOwed = earlier.Count == 0 && OwedUnder(type) is { } owed && owed.Holds(period.Start) && owed.Holds(period.End);
        return isWhollyOwed ? period.Months : period.EachMonth().Count(month => Owes(month, type));
    }

    public DateOnly? FirstMonthOwedOf(Period period, Guid typeId) =>
        period.EachMonth().Where(month => Owes(month, terms.Types[typeId])).Cast<DateOnly?>().FirstOrDefault();

    /// <summary>The months of the running fee year, up to today, in which it counts for the prices of its household.</summary>
    public List<DateOnly> MonthsCountedSoFar()
    {
        var year = Period.Holding(terms.Today, Interval.Yearly, fee.YearStarts);
        return [.. year.EachMonth().Where(month => month <= terms.Today && RateIn(month) is { } rate && !IsFree(year, rate.FeeTypeId))];
    }

    /// <summary>
    /// How many later instalments the last cycle carries: paying in a rhythm does not shorten what someone owes who leaves. A cycle
    /// that has been paid for them keeps them.
    /// </summary>
    public int InstalmentsLeftWith(Cycle cycle)
    {
        if (cycle is { CanBeRepricedOutsideRun: false, Basis.InstalmentsLeft: { } billed })
        {
            return billed;
        }

        var type = terms.Types[cycle.FeeTypeId];
        if (type.Options.ProrateExit || Ends is not { } ends || !cycle.Period.Holds(ends))
        {
            return 0;
        }

        return Math.Max(0, new Period(cycle.Period.DayAfter, type.PeriodHolding(ends).End).Months) / cycle.Period.Months;
    }

    /// <summary>The member was to leave, and an instalment that no longer changes has billed this period already.</summary>
    public bool IsBilledWithLastInstalment(Period period) => fee.Rhythms is not null && cycles.Any(cycle =>
        cycle is { CanBeRepriced: false, Basis.InstalmentsLeft: { } left }
        && period.Start > cycle.CycleEnd
        && period.Start < cycle.Period.DayAfter.AddMonths(left * cycle.Period.Months));

    /// <summary>The member began so late in the period's fee year that they owe nothing for it.</summary>
    public bool IsFree(Period period, Guid typeId)
    {
        var type = terms.Types[typeId];
        if (type.Options.FreeFromMonth is not { } month || Begins is not { } begins)
        {
            return false;
        }

        var year = type.YearHolding(period.Start);
        var freeFrom = year.EachMonth().First(each => each.Month == month);
        return begins >= freeFrom && begins <= year.End && !member.IsInEarlierMembership(year.Start);
    }

    public DateOnly DueDayOf(Period period, Guid typeId)
    {
        var regular = terms.Types[typeId].DueDayOf(period);
        var isOwedNow = fee.FeeStart <= period.End && !member.IsInEarlierMembership(period.Start);
        return isOwedNow ? Dates.Later(Dates.Later(regular, Begins?.AddDays(terms.FirstDueAfterDays)), WaitsUntil) : regular;
    }

    /// <summary>The first day of the successor by years that is still to come, if the member stays that long.</summary>
    public DateOnly? ExpiresOn()
    {
        if (!IsBillable)
        {
            return null;
        }

        var type = GivenTypeOn(terms.Today);
        if (_succession.ExpiresOn(type, TypeSinceOn(terms.Today), fee.ExtendedUntil) is not { } byYears)
        {
            return null;
        }

        // A rule that was set late leaves the running cycle alone.
        var day = Dates.Later(byYears, type.PeriodHolding(terms.Today).DayAfter);
        return HasEndedBefore(day) || fee.Schedule.TypeOn(day) != type.Id ? null : day;
    }

    private DateOnly TypeSinceOn(DateOnly day) =>
        Dates.Later(Dates.Later(Dates.Later(fee.Schedule.StartOf(day), Begins), fee.FeeStart), fee.TypeSince);

    private DateOnly? BeginsFor(DateOnly? joined) => joined is { } day ? Dates.Later(day, fee.Since) : null;

    private DateOnly? EndsFor(DateOnly? left) => left is { } day ? Dates.Earlier(day, fee.Until) : fee.Until;

    private bool Owes(DateOnly month, FeeType type)
    {
        var isOwed = OwedUnder(type)?.Holds(month) == true || OwedEarlierUnder(type)?.Holds(month) == true;
        return isOwed && !earlier.Any(other => other.RateIn(month)?.FeeTypeId == type.Id);
    }

    private Period? OwedUnder(FeeType type) =>
        fee.FeeStart is { } start && !HasNoDays ? MonthsBetween(type, start, Dates.Later(start, Begins), Ends) : null;

    // A cycle can hold the end of one membership and the beginning of the next.
    private Period? OwedEarlierUnder(FeeType type)
    {
        if (member.EarlierExit is not { } left)
        {
            return null;
        }

        var begins = Dates.Later(member.EarlierJoin ?? new(1900, 1, 1), fee.Since);
        var ends = EndsFor(left);
        return begins <= ends ? MonthsBetween(type, begins, begins, ends) : null;
    }

    private static Period MonthsBetween(FeeType type, DateOnly start, DateOnly begins, DateOnly? ends)
    {
        var first = type.Options.Proration == Proration.Months ? Period.Holding(begins, Interval.Monthly) : type.PeriodHolding(start);
        if (ends is not { } day)
        {
            return new(first.Start, DateOnly.MaxValue);
        }

        var last = type.Options.ProrateExit ? Period.Holding(day, Interval.Monthly) : type.PeriodHolding(day);
        return new(first.Start, last.End);
    }
}
