using Ardalis.Specification;

namespace Mila.MembershipFees.Fees.Domain;

/// <summary>A member with their fee, as the lists query them.</summary>
internal sealed record MemberWithFee
{
    public required BilledMember Member { get; init; }

    public required Fee Fee { get; init; }
}

internal class FeesOfActiveMembers : Specification<MemberWithFee>
{
    public FeesOfActiveMembers(DateOnly today) => Query.Where(ActiveRule.IsActiveOn<MemberWithFee>(today, row => row.Member.ExitDate));
}

/// <summary>Active members whom Mila cannot bill for lack of a fee type.</summary>
internal sealed class WithoutFeeType : FeesOfActiveMembers
{
    public WithoutFeeType(DateOnly today)
        : base(today) => Query.Where(row => row.Fee.FeeTypeId == null);
}

internal sealed class WithoutJoinDate : Specification<MemberWithFee>
{
    public WithoutJoinDate() => Query.Where(row => row.Fee.FeeTypeId != null && row.Member.JoinDate == null);
}
