using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Fees.Domain;

/// <summary>A copy from the register, kept current by its events, so that this module needs no other module's tables.</summary>
internal sealed class BilledMember
{
    private BilledMember()
    {
    }

    public Guid MemberId { get; private init; }

    public string MemberNumber { get; private set; } = "";

    public string MemberName { get; private set; } = "";

    public DateOnly? JoinDate { get; private set; }

    public DateOnly? ExitDate { get; private set; }

    /// <summary>The exit before a rejoining.</summary>
    public DateOnly? EarlierExit { get; private set; }

    public Payer Payer => new() { Id = MemberId, Number = MemberNumber, Name = MemberName };

    public static BilledMember From(Guid memberId, MemberData data)
    {
        var member = new BilledMember { MemberId = memberId };
        member.Follow(data);
        return member;
    }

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

    public void Rejoin(MemberData data)
    {
        EarlierExit = ExitDate;
        Follow(data);
    }
}
