using Ardalis.Specification;

namespace Mila.MembershipFees.Ledger.Domain;

internal sealed record CycleFilter(int? Year = null, int? StartMonth = null, Guid? FeeTypeId = null, ItemStatus? Status = null);

internal sealed class CyclesMatching : Specification<Cycle>
{
    public CyclesMatching(CycleFilter filter)
    {
        if (filter.Year is { } year)
        {
            var first = new DateOnly(year, 1, 1);
            var last = new DateOnly(year, 12, 31);
            Query.Where(cycle => cycle.CycleEnd >= first && cycle.CycleEnd <= last);
        }

        Query.Where(cycle => cycle.CycleStart.Month == filter.StartMonth, filter.StartMonth is not null)
            .Where(cycle => cycle.FeeTypeId == filter.FeeTypeId, filter.FeeTypeId is not null)
            .Where(cycle => cycle.Status == filter.Status, filter.Status is not null);
    }
}
