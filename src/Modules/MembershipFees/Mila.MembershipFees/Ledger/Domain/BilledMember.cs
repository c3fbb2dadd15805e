using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.MembershipFees.Ledger.Domain;

/// <summary>
/// A copy from the register, kept current by its events, so that this module needs no other module's tables. A contact has one too,
/// without a fee: they can pay for others and hold credit.
/// </summary>
internal sealed class BilledMember
{
    private BilledMember()
    {
    }

    public Guid MemberId { get; private init; }

    public bool IsContact { get; private init; }

    public string MemberNumber { get; private set; } = "";

    public string MemberName { get; private set; } = "";

    public DateOnly? JoinDate { get; private set; }

    public DateOnly? ExitDate { get; private set; }

    /// <summary>With <see cref="EarlierExit"/>: the membership before a rejoining.</summary>
    public DateOnly? EarlierJoin { get; private set; }

    public DateOnly? EarlierExit { get; private set; }

    public Guid? HouseholdId { get; private set; }

    public bool IsChild { get; private set; }

    /// <summary>The payer of the household that they are in, or they themself if they pay for one. Null for everyone else.</summary>
    public Guid? HouseholdPayerId { get; private set; }

    /// <summary>How often they wish to pay all their fees; null for each type's own interval.</summary>
    public Interval? Rhythm { get; private set; }

    public OpeningBalance? OpeningBalance { get; private set; }

    public Guid PayerId => HouseholdPayerId ?? MemberId;

    public static BilledMember From(Guid memberId, MemberData data)
    {
        var member = new BilledMember { MemberId = memberId };
        member.Follow(data);
        return member;
    }

    public static BilledMember ForContact(Guid contactId, string name) =>
        new() { MemberId = contactId, IsContact = true, MemberName = name };

    /// <summary>Nothing of theirs is billed or due until they have joined.</summary>
    public bool JoinsAfter(DateOnly day) => JoinDate > day;

    public bool HasLeftBefore(DateOnly day) => !ActiveRule.IsActiveOn(day, ExitDate);

    /// <summary>Corrections of the new membership leave the cycles of the earlier one alone.</summary>
    public bool IsInEarlierMembership(DateOnly day) => EarlierExit is { } exit && day <= exit;

    public void Follow(MemberData data)
    {
        MemberNumber = data.MemberNumber!;
        MemberName = data.DisplayName;
        JoinDate = data.JoinDate;
        ExitDate = data.ExitDate;
    }

    public void Rename(string name) => MemberName = name;

    public void Rejoin(MemberData data)
    {
        EarlierJoin = JoinDate;
        EarlierExit = ExitDate;
        Follow(data);
    }

    /// <summary>Takes over the household of the same person's other record, and its earlier membership if that ended later.</summary>
    public void Absorb(BilledMember other)
    {
        if (HouseholdId is null && other.HouseholdPayerId is { } payerId)
        {
            HouseholdId = other.HouseholdId;
            IsChild = other.IsChild;
            HouseholdPayerId = payerId == other.MemberId ? MemberId : payerId;
        }

        if (HouseholdPayerId == other.MemberId)
        {
            HouseholdPayerId = MemberId;
        }

        OpeningBalance ??= other.OpeningBalance;
        NoteEarlierMembership(other.EarlierJoin, other.EarlierExit);
    }

    /// <summary>Only the latest one is kept.</summary>
    public void NoteEarlierMembership(DateOnly? joined, DateOnly? left)
    {
        if (left > (EarlierExit ?? DateOnly.MinValue))
        {
            EarlierJoin = joined;
            EarlierExit = left;
        }
    }

    /// <summary>One that the present membership takes in is no earlier one.</summary>
    public void ForgetCoveredMembership()
    {
        if (EarlierExit >= JoinDate)
        {
            EarlierJoin = null;
            EarlierExit = null;
        }
    }

    public void EnterHousehold(Guid householdId, HouseholdRole role, Guid payerId)
    {
        HouseholdId = householdId;
        IsChild = role == HouseholdRole.Child;
        HouseholdPayerId = payerId;
    }

    public void LeaveHousehold()
    {
        HouseholdId = null;
        IsChild = false;
        HouseholdPayerId = null;
    }

    /// <summary>For someone who is in no household.</summary>
    public void PayForOthers(bool paysForOthers) => HouseholdPayerId = paysForOthers ? MemberId : null;

    public void OpenWith(OpeningBalance? balance) => OpeningBalance = balance;

    public void PayInRhythm(Interval? rhythm) => Rhythm = rhythm;
}
