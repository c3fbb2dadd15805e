using Ardalis.Specification;
using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.MembershipFees.Ledger.Domain;

/// <param name="Year">In which the fee year ends.</param>
internal sealed record CycleFilter(int? Year = null, int? StartMonth = null, Guid? FeeTypeId = null, ItemStatus? Status = null)
{
    public int YearStarts { get; init; } = 1;

    public Period? FeeYear => Year is { } year ? Period.Holding(new(year, 1, 1), Interval.Yearly, YearStarts) : null;

    public static CycleFilter Of(Period feeYear) => new(feeYear.End.Year) { YearStarts = feeYear.Start.Month };
}

internal sealed class CyclesMatching : Specification<Cycle>
{
    public CyclesMatching(CycleFilter filter)
    {
        if (filter.FeeYear is var (first, last))
        {
            Query.Where(cycle => cycle.CycleEnd >= first && cycle.CycleEnd <= last);
        }

        Query.Where(cycle => cycle.CycleStart.Month == filter.StartMonth, filter.StartMonth is not null)
            .Where(cycle => cycle.FeeTypeId == filter.FeeTypeId, filter.FeeTypeId is not null)
            .Where(cycle => cycle.Status == filter.Status, filter.Status is not null);
    }
}
