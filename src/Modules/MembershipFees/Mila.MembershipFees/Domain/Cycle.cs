namespace Mila.MembershipFees.Domain;

/// <summary>One member's fee for one period. It changes only through its <see cref="FeeAccount"/>.</summary>
internal sealed class Cycle
{
    public const int MaxNotesLength = 1000;

    private Cycle()
    {
    }

    public Guid Id { get; private init; }

    public Guid MemberId { get; private init; }

    public Guid FeeTypeId { get; private set; }

    public DateOnly CycleStart { get; private init; }

    public DateOnly CycleEnd { get; private init; }

    public decimal Amount { get; private set; }

    public decimal PaidAmount { get; private set; }

    /// <summary>The date of the latest payment.</summary>
    public DateOnly? PaidOn { get; private set; }

    public CycleStatus Status { get; private set; }

    public string? Notes { get; private set; }

    /// <summary>
    /// It has had a payment, a suspension, a hand edit, a note, a reminder or a debit run. Mila never removes such a cycle by itself.
    /// </summary>
    public bool IsTouched { get; private set; }

    /// <summary>The name of the open debit run that is collecting it.</summary>
    public string? ReservedFor { get; private set; }

    public Period Period => new(CycleStart, CycleEnd);

    public CycleState State => new(Amount, Status, Notes);

    public decimal Rest => Amount - PaidAmount;

    /// <summary>Open, and free for a payment.</summary>
    public bool IsPayable => Status == CycleStatus.Unpaid && ReservedFor is null;

    public static Cycle For(Guid memberId, Period period, FeeType type)
    {
        var cycle = new Cycle { Id = Ids.Next(), MemberId = memberId, CycleStart = period.Start, CycleEnd = period.End };
        cycle.Reprice(type);
        return cycle;
    }

    /// <summary>Paid, part-paid, suspended and ended cycles, and those in a debit run, keep their price.</summary>
    public bool FollowsPriceOn(DateOnly today) => IsPayable && PaidAmount == 0 && CycleEnd >= today;

    public void Reprice(FeeType type)
    {
        (FeeTypeId, Amount) = (type.Id, type.Amount);
        Settle();
    }

    public void Edit(decimal amount, string? notes)
    {
        (Amount, Notes, IsTouched) = (amount, notes, true);
        Settle();
    }

    /// <param name="amount">Negative takes a payment back.</param>
    public void Pay(decimal amount, DateOnly on)
    {
        (PaidAmount, IsTouched) = (PaidAmount + amount, true);
        if (PaidAmount == 0)
        {
            PaidOn = null;
        }
        else if (amount > 0)
        {
            PaidOn = Dates.Later(on, PaidOn);
        }

        Settle();
    }

    public void Suspend() => (Status, IsTouched) = (CycleStatus.Suspended, true);

    public void Resume()
    {
        Status = CycleStatus.Unpaid;
        Settle();
    }

    /// <param name="run">Null lifts the reservation.</param>
    public void Reserve(string? run) => (ReservedFor, IsTouched) = (run, true);

    private void Settle()
    {
        if (Status != CycleStatus.Suspended)
        {
            Status = Rest <= 0 ? CycleStatus.Paid : CycleStatus.Unpaid;
        }
    }
}
