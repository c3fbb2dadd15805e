using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Reports.Application;

/// <summary>From the newest cycle's year down to the oldest's.</summary>
internal sealed record ListBilledYears : IQuery<IReadOnlyList<int>>
{
    public Permission Permission => FeePermissions.ReadAll;
}

internal sealed class ListBilledYearsHandler(MembershipFeesDbContext database) : IHandler<ListBilledYears, IReadOnlyList<int>>
{
    public async Task<Result<IReadOnlyList<int>>> Handle(ListBilledYears request, CancellationToken cancellationToken)
    {
        var ends = database.Cycles.Select(cycle => (DateOnly?)cycle.CycleEnd);
        return await ends.MinAsync(cancellationToken) is { } oldest && await ends.MaxAsync(cancellationToken) is { } newest
            ? Enumerable.Sequence(newest.Year, oldest.Year, -1).ToList()
            : [];
    }
}
