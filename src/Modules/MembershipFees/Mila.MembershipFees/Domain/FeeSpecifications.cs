using Ardalis.Specification;

namespace Mila.MembershipFees.Domain;

/// <summary>Active members whom Mila cannot bill for lack of a fee type.</summary>
internal sealed class WithoutFeeType : Specification<FeeAccount>
{
    public WithoutFeeType(DateOnly today) => Query.Where(account => account.FeeTypeId == null && !(account.ExitDate < today));
}

internal sealed class WithoutJoinDate : Specification<FeeAccount>
{
    public WithoutJoinDate() => Query.Where(account => account.FeeTypeId != null && account.JoinDate == null);
}

internal sealed class CyclesMatching : Specification<Cycle>
{
    public CyclesMatching(CycleFilter filter)
    {
        var (first, last) = filter.Year is { } year ? (new DateOnly(year, 1, 1), new DateOnly(year, 12, 31)) : default;
        Query.Where(cycle => cycle.CycleEnd >= first && cycle.CycleEnd <= last, filter.Year is not null)
            .Where(cycle => cycle.CycleStart.Month == filter.StartMonth, filter.StartMonth is not null)
            .Where(cycle => cycle.FeeTypeId == filter.FeeTypeId, filter.FeeTypeId is not null)
            .Where(cycle => cycle.Status == filter.Status, filter.Status is not null);
    }
}

internal sealed record CycleFilter(int? Year = null, int? StartMonth = null, Guid? FeeTypeId = null, CycleStatus? Status = null);
