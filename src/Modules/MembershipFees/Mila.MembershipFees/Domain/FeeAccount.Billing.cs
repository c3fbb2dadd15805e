namespace Mila.MembershipFees.Domain;

// Which cycles there should be.
internal sealed partial class FeeAccount
{
    /// <summary>Creates every cycle after the latest one that starts on or before both today and the exit date.</summary>
    /// <returns>The new cycles.</returns>
    public IReadOnlyList<Cycle> BillDue(BillingTerms terms)
    {
        BilledUntil = _cycles is null ? BilledUntil : _cycles.Max(cycle => (DateOnly?)cycle.CycleEnd);
        List<Cycle> due = [];
        NextDue = null;
        foreach (var (period, type) in PeriodsFrom(BilledUntil?.AddDays(1) ?? DateOnly.MinValue, terms))
        {
            if (period.Start > terms.Today)
            {
                NextDue = period.Start;
                break;
            }

            BilledUntil = period.End;
            if (!DeletedStarts.Contains(period.Start))
            {
                due.Add(Cycle.For(MemberId, period, type));
            }
        }

        Add(due, terms);
        var current = Schedule.IsEmpty ? null : terms.Types[Schedule.TypeOn(terms.Today)];
        (FeeTypeId, Interval, BillingFailure) = (current?.Id, current?.Interval ?? Interval, null);
        return due;
    }

    /// <summary>Rebuilds the untouched cycles from the fee start at today's prices, and fills the gaps, deleted cycles included.</summary>
    public void Regenerate(BillingTerms terms)
    {
        if (Schedule.IsEmpty || JoinDate is null)
        {
            throw new RuleViolationException(Error.Conflict("not_billable", Phrase.Of("Cycles need a fee type and a join date.")));
        }

        var wanted = PeriodsFrom(DateOnly.MinValue, terms).TakeWhile(each => each.Period.Start <= terms.Today).ToDictionary();
        RemoveUntouched(cycle => !wanted.ContainsKey(cycle.Period) && !(cycle.CycleStart <= EarlierExit));
        foreach (var cycle in History.Where(cycle => !cycle.IsTouched && wanted.ContainsKey(cycle.Period)))
        {
            Change(cycle, () => cycle.Reprice(wanted[cycle.Period]));
        }

        DeletedStarts = [];
        Fill(DateOnly.MinValue, DateOnly.MaxValue, terms);
        BillDue(terms);
    }

    /// <param name="typed">Null returns to the start computed from the join date.</param>
    public void SetFeeStart(DateOnly? typed, BillingTerms terms)
    {
        FeeStartIsManual = typed is not null;
        MoveFeeStart(typed ?? ComputedFeeStart(terms), terms);
        BillDue(terms);
    }

    /// <summary>For a billing start that was set after this member had been billed. A fee start set by hand stays.</summary>
    public void ForgiveBefore(DateOnly billingStart, BillingTerms terms)
    {
        if (FeeStartIsManual)
        {
            return;
        }

        RemoveUntouched(cycle => cycle.CycleEnd < billingStart);
        if (FeeStart is { } start)
        {
            var interval = Schedule.IsEmpty ? Interval!.Value : terms.Types[Schedule.TypeOn(billingStart)].Interval;
            MoveFeeStart(Dates.Later(start, Period.Holding(billingStart, interval).Start), terms);
        }

        BillDue(terms);
    }

    private DateOnly? ComputedFeeStart(BillingTerms terms) => JoinDate is { } joined && !Schedule.IsEmpty
        ? terms.FeeStartFor(joined, terms.Types[Schedule.TypeOn(Dates.Later(joined, terms.BillingStart))].Interval)
        : null;

    private void MoveFeeStart(DateOnly? start, BillingTerms terms)
    {
        var oldStart = FeeStart;
        FeeStart = start;
        if (start != oldStart)
        {
            Raise(new FeeStartChanged(MemberId, oldStart, start));
            RemoveUntouched(cycle => cycle.CycleEnd < start && !(cycle.CycleStart <= EarlierExit));
            Fill(DateOnly.MinValue, oldStart ?? DateOnly.MaxValue, terms);
        }
    }

    /// <summary>Adds the cycles that are missing between two days, but for deleted ones.</summary>
    private void Fill(DateOnly from, DateOnly before, BillingTerms terms) => Add(
        [
            .. PeriodsFrom(from, terms)
                .TakeWhile(each => each.Period.Start <= terms.Today && each.Period.Start < before)
                .Where(each => !DeletedStarts.Contains(each.Period.Start) && !History.Exists(cycle => cycle.Period.Overlaps(each.Period)))
                .Select(each => Cycle.For(MemberId, each.Period, each.Type)),
        ],
        terms);

    /// <summary>
    /// Every period of the membership that starts on or after a day, with its fee type. Without an exit date it never ends.
    /// </summary>
    private IEnumerable<(Period Period, FeeType Type)> PeriodsFrom(DateOnly from, BillingTerms terms)
    {
        if (Schedule.IsEmpty || JoinDate is null || FeeStart is not { } feeStart)
        {
            yield break;
        }

        var day = Dates.Later(Period.Holding(feeStart, terms.Types[Schedule.TypeOn(feeStart)].Interval).Start, from);
        while (!(day > ExitDate))
        {
            var scheduled = terms.Types[Schedule.TypeOn(day)];
            var period = Period.Holding(day, scheduled.Interval);
            if (period.Start == day)
            {
                var type = terms.TypeAtAge(scheduled, MemberId, day);
                if (type != scheduled && day <= terms.Today)
                {
                    Schedule = Schedule.Switching(day, type.Id);
                    Raise(new FeeTypeChanged(MemberId, scheduled.Id, type.Id, day));
                }

                yield return (period, type);
            }

            day = period.DayAfter;
        }
    }

    private void Add(List<Cycle> cycles, BillingTerms terms)
    {
        if (cycles.Count > 0)
        {
            _cycles?.AddRange(cycles);
            Unsaved.NewCycles.AddRange(cycles);
            Raise(new CyclesBilled(MemberId, cycles.Count, cycles.Sum(cycle => cycle.Amount), cycles[0].CycleStart, cycles[^1].CycleEnd));
            SpendCreditOn(cycles, terms.Today);
        }
    }

    private void RemoveUntouched(Predicate<Cycle> match) => History.FindAll(cycle => !cycle.IsTouched && match(cycle)).ForEach(Remove);

    private void Remove(Cycle cycle)
    {
        History.Remove(cycle);
        if (!Unsaved.NewCycles.Remove(cycle))
        {
            Unsaved.RemovedCycles.Add(cycle);
        }

        Raise(new CycleRemoved(MemberId, cycle.Id, cycle.CycleStart, cycle.Amount));
    }
}
