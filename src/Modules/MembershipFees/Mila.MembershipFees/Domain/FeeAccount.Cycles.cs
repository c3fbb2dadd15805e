using MediatR;

namespace Mila.MembershipFees.Domain;

// What the treasurer does to a single cycle by hand.
internal sealed partial class FeeAccount
{
    /// <param name="day">Any day of its period.</param>
    /// <param name="amount">Null takes the fee type's.</param>
    public Result<Cycle> AddCycle(DateOnly day, decimal? amount, string? notes, BillingTerms terms)
    {
        BillDue(terms);
        if ((Schedule.IsEmpty ? FeeErrors.NoType : Dates.Implausible(day, "cycle_start")) is { } fault)
        {
            return fault;
        }

        var type = terms.Types[Schedule.TypeOn(day)];
        var cycle = Cycle.For(MemberId, Period.Holding(day, type.Interval), type);
        if (History.Find(other => other.Period.Overlaps(cycle.Period)) is { } existing)
        {
            return new Error(
                ErrorKind.Conflict, "cycle_exists", Phrase.Of("There is a cycle for {0} already.", existing.Period.Name), "cycle_start");
        }

        // Billing carries on after the latest cycle, so one far ahead would leave the cycles before it unbilled.
        if (cycle.CycleStart > NextDue)
        {
            return Error.Invalid(
                "cycle_start",
                "leaves_gap",
                Phrase.Of("That would skip a cycle. The next one starts on {0:d}; add that one first.", NextDue));
        }

        return CheckEdit(cycle, amount ?? type.Amount, notes).Map(edit =>
        {
            cycle.Edit(edit.Amount, edit.Notes);
            DeletedStarts = [.. DeletedStarts.Where(start => start != cycle.CycleStart)];
            Add([cycle], terms);
            BillDue(terms);
            return cycle;
        });
    }

    public Result<Unit> EditCycle(Cycle cycle, decimal amount, string? notes) => CheckEdit(cycle, amount, notes).Map(edit =>
    {
        if (edit != (cycle.Amount, cycle.Notes))
        {
            Change(cycle, () => cycle.Edit(edit.Amount, edit.Notes));
        }

        return Unit.Value;
    });

    /// <summary>Paid records a payment of the rest. Unpaid lifts a suspension, or reopens a paid cycle by reversing its payments.</summary>
    public Result<Unit> SetStatus(Cycle cycle, CycleStatus status, DateOnly on, PaymentMethod method, DateOnly today)
    {
        if (status == cycle.Status)
        {
            return Result.Done;
        }

        if (cycle.ReservedFor is { } run)
        {
            return FeeErrors.Reserved(run);
        }

        if (status == CycleStatus.Unpaid && cycle is { Amount: 0, Status: CycleStatus.Paid })
        {
            return Error.Conflict("nothing_to_pay", Phrase.Of("A cycle of {0:C} counts as paid. Give it an amount instead.", 0m));
        }

        Change(cycle, status == CycleStatus.Suspended ? cycle.Suspend : cycle.Resume);
        if (status == CycleStatus.Unpaid && cycle.Status == CycleStatus.Paid)
        {
            ReversePaymentsOf(cycle, today);
        }

        return status == CycleStatus.Paid && cycle.Rest > 0 ? Receive(new(cycle.Rest, on, method), [cycle], today) : Result.Done;
    }

    public Result<Unit> DeleteCycle(Cycle cycle, BillingTerms terms)
    {
        if (cycle.ReservedFor is { } run)
        {
            return FeeErrors.Reserved(run);
        }

        if (cycle.PaidAmount != 0)
        {
            return Error.Conflict(
                "has_payments", Phrase.Of("A cycle with payments cannot be deleted. Reopen it or take its payments back first."));
        }

        Remove(cycle);
        DeletedStarts = [.. DeletedStarts, cycle.CycleStart];
        BillDue(terms);
        return Result.Done;
    }

    private static Result<(decimal Amount, string? Notes)> CheckEdit(Cycle cycle, decimal amount, string? notes) =>
        Money
            .Check(amount)
            .Then<(decimal, string?)>(exact =>
                (exact, TypedText.Lines(notes)) switch
                {
                    (_, { Length: > Cycle.MaxNotesLength }) => FieldErrors.TooLong("notes", Cycle.MaxNotesLength),
                    var edit when cycle.ReservedFor is { } run && edit != (cycle.Amount, cycle.Notes) => FeeErrors.Reserved(run),
                    _ when exact != cycle.Amount && cycle is { Status: CycleStatus.Paid, PaidAmount: > 0 } => new Error(
                        ErrorKind.Conflict, "cycle_paid", Phrase.Of("A paid cycle keeps its amount. Reopen it first."), "amount"),
                    _ when exact < cycle.PaidAmount => Error.Invalid(
                        "amount", "below_paid", Phrase.Of("{0:C} has been paid already; the amount cannot be less.", cycle.PaidAmount)),
                    var edit => edit,
                });

    private void Change(Cycle cycle, Action change)
    {
        var before = cycle.State;
        change();
        if (cycle.State != before)
        {
            Raise(new CycleChanged(MemberId, cycle.Id, cycle.CycleStart, before, cycle.State));
        }
    }
}
