using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Reports.Application;

/// <summary>The running fee year if all fee types share one, else the calendar year. The reports go by it.</summary>
internal sealed record GetFeeYear : IQuery<Period>
{
    public Permission Permission => FeePermissions.ReadAll;
}

internal sealed class GetFeeYearHandler(MembershipFeesDbContext database, ClubClock clock) : IHandler<GetFeeYear, Period>
{
    public async Task<Result<Period>> Handle(GetFeeYear request, CancellationToken cancellationToken)
    {
        var options = await database.FeeTypes.Select(type => type.Options).ToListAsync(cancellationToken);
        var months = options.Select(each => each.YearStarts).Distinct().ToList();
        return Period.Holding(clock.Today, Interval.Yearly, months is [var shared] ? shared : 1);
    }
}
