namespace Mila.MembershipFees.Domain;

/// <summary>
/// One member's fee: which type they pay since when, their cycles and their payments. Every member has one.
/// This file holds its state and what follows from the register; the others its billing, its cycles and its payments.
/// </summary>
internal sealed partial class FeeAccount : Aggregate
{
    private List<Cycle>? _cycles;
    private List<Payment>? _payments;

    private FeeAccount()
    {
    }

    public Guid MemberId { get; private init; }

    // Copies from the register, kept current by its events, so that billing and the fee lists need no other module's tables.
    public string MemberNumber { get; private set; } = "";

    public string MemberName { get; private set; } = "";

    public DateOnly? JoinDate { get; private set; }

    public DateOnly? ExitDate { get; private set; }

    /// <summary>The type in force when the account last changed or was billed.</summary>
    public Guid? FeeTypeId { get; private set; }

    public Interval? Interval { get; private set; }

    /// <summary>With <see cref="ScheduleTypeIds"/>: from which day each type applies, past and planned.</summary>
    public DateOnly[] ScheduleDates { get; private set; } = [];

    public Guid[] ScheduleTypeIds { get; private set; } = [];

    public DateOnly? FeeStart { get; private set; }

    public bool FeeStartIsManual { get; private set; }

    /// <summary>The exit before a rejoining. Corrections of the new membership leave the cycles up to it alone.</summary>
    public DateOnly? EarlierExit { get; private set; }

    /// <summary>The starts of cycles that someone deleted. They never come back by themselves.</summary>
    public DateOnly[] DeletedStarts { get; private set; } = [];

    /// <summary>The end of the latest cycle. Billing carries on after it.</summary>
    public DateOnly? BilledUntil { get; private set; }

    /// <summary>When the next cycle starts; null if none will. The daily run looks at nothing else.</summary>
    public DateOnly? NextDue { get; private set; }

    public decimal Credit { get; private set; }

    /// <summary>Why the daily run could not bill this member.</summary>
    public string? BillingFailure { get; private set; }

    /// <summary>What the repository has yet to write.</summary>
    public Unsaved Unsaved { get; } = new();

    public IReadOnlyList<Cycle> Cycles => History;

    private List<Cycle> History => _cycles ?? throw new InvalidOperationException("This account was loaded for billing only.");

    private List<Payment> Payments => _payments ?? throw new InvalidOperationException("This account was loaded for billing only.");

    private FeeSchedule Schedule
    {
        get => new(ScheduleDates, ScheduleTypeIds);
        set => (ScheduleDates, ScheduleTypeIds) = value;
    }

    public static FeeAccount Open(Guid memberId, MemberData member, FeeType? type, DateOnly? feeStart, BillingTerms terms)
    {
        var account = new FeeAccount
        {
            MemberId = memberId,
            _cycles = [],
            _payments = [],
            FeeStart = feeStart,
            FeeStartIsManual = feeStart is not null,
        };
        account.Copy(member);
        account.Schedule = FeeSchedule.Only(type?.Id);
        account.FeeStart ??= account.ComputedFeeStart(terms);
        account.BillDue(terms);
        return account;
    }

    public void Load(IEnumerable<Cycle> cycles, IEnumerable<Payment> payments) => (_cycles, _payments) = ([.. cycles], [.. payments]);

    /// <summary>A name or a number has changed, and no date.</summary>
    public void Rename(MemberData member) => (MemberNumber, MemberName) = (member.MemberNumber!, member.DisplayName);

    /// <summary>Corrected dates remove the untouched cycles that should not be there, and add those that are missing.</summary>
    public void CorrectDates(MemberData member, BillingTerms terms)
    {
        var (oldJoin, oldExit) = (JoinDate, ExitDate);
        Copy(member);
        if (JoinDate != oldJoin && !FeeStartIsManual && ComputedFeeStart(terms) is { } start)
        {
            MoveFeeStart(start, terms);
        }

        RemoveUntouched(cycle => cycle.CycleStart > ExitDate);
        if (oldExit is { } earlier && !(ExitDate <= earlier))
        {
            Fill(earlier.AddDays(1), DateOnly.MaxValue, terms);
        }

        BillDue(terms);
    }

    /// <summary>The time away is not billed, and what was owed before stays owed.</summary>
    public void Rejoin(MemberData member, BillingTerms terms)
    {
        BillDue(terms);
        EarlierExit = ExitDate;
        Copy(member);
        var oldStart = FeeStart;
        FeeStartIsManual = false;
        FeeStart = ComputedFeeStart(terms);
        Raise(new FeeStartChanged(MemberId, oldStart, FeeStart));
        Fill(DateOnly.MinValue, DateOnly.MaxValue, terms);
        BillDue(terms);
    }

    /// <summary>Why the member cannot be deleted, if so.</summary>
    public Error? ObjectionToDeletion()
    {
        if (History.Find(cycle => cycle.ReservedFor is not null)?.ReservedFor is { } run)
        {
            return FeeErrors.Reserved(run);
        }

        return Credit != 0 || History.Exists(cycle => cycle.PaidAmount != 0)
            ? Error.Conflict("has_payments", Phrase.Of(
                "{0} has payments and cannot be deleted. Set an exit date, erase the personal data, or reopen the paid cycles first.",
                MemberName))
            : null;
    }

    private void Copy(MemberData member)
    {
        Rename(member);
        (JoinDate, ExitDate) = (member.JoinDate, member.ExitDate);
    }
}

/// <summary>New and removed rows, which are written in bulk rather than tracked one by one.</summary>
internal sealed class Unsaved
{
    public List<Cycle> NewCycles { get; } = [];

    public List<Cycle> RemovedCycles { get; } = [];

    public List<Payment> NewPayments { get; } = [];
}
