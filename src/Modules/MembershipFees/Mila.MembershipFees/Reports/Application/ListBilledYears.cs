using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Reports.Application;

/// <summary>From the newest cycle's fee year down to the oldest's.</summary>
internal sealed record ListBilledYears(int YearStarts = 1) : IQuery<IReadOnlyList<Period>>
{
    public Permission Permission => FeePermissions.ReadAll;
}

internal sealed class ListBilledYearsHandler(MembershipFeesDbContext database) : IHandler<ListBilledYears, IReadOnlyList<Period>>
{
    public async Task<Result<IReadOnlyList<Period>>> Handle(ListBilledYears request, CancellationToken cancellationToken)
    {
        var ends = database.Cycles.Select(cycle => (DateOnly?)cycle.CycleEnd);
        List<Period> years = [];
        if (await ends.MinAsync(cancellationToken) is { } oldest && await ends.MaxAsync(cancellationToken) is { } newest)
        {
            for (var day = newest; day >= oldest; day = years[^1].Start.AddDays(-1))
            {
                years.Add(Period.Holding(day, Interval.Yearly, request.YearStarts));
            }
        }

        return years;
    }
}
