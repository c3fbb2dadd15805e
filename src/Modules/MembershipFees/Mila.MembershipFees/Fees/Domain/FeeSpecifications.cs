using Ardalis.Specification;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Fees.Domain;

/// <summary>A member with one of their fees, as the lists query them.</summary>
internal sealed record MemberWithFee
{
    public required BilledMember Member { get; init; }

    public required Fee Fee { get; init; }
}

/// <summary>The fees that have not ended, of members who have joined and have not left.</summary>
internal sealed class FeesOfActiveMembers : Specification<MemberWithFee>
{
    public FeesOfActiveMembers(DateOnly today) => Query
        .Where(row => row.Member.JoinDate == null || row.Member.JoinDate <= today)
        .Where(ActiveRule.IsActiveOn<MemberWithFee>(today, row => row.Member.ExitDate))
        .Where(ActiveRule.IsActiveOn<MemberWithFee>(today, row => row.Fee.Until));
}

/// <summary>The main fees of active and future members whom Mila cannot bill, since none of their fees has a type.</summary>
internal sealed class WithoutFeeType : Specification<MemberWithFee>
{
    public WithoutFeeType(DateOnly today, IQueryable<Fee> fees) => Query
        .Where(ActiveRule.IsActiveOn<MemberWithFee>(today, row => row.Member.ExitDate))
        .Where(row => row.Fee.FeeTypeId == null && row.Fee.Position == Fee.MainPosition)
        .Where(row => !fees.Any(other =>
            other.MemberId == row.Fee.MemberId && other.FeeTypeId != null && (other.Until == null || other.Until >= today)));
}

internal sealed class WithoutJoinDate : Specification<MemberWithFee>
{
    public WithoutJoinDate() => Query.Where(row => row.Fee.FeeTypeId != null && row.Member.JoinDate == null);
}
