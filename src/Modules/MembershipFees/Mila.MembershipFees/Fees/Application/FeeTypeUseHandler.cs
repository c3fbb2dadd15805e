using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application;

internal sealed class FeeTypeUseHandler(MembershipFeesDbContext database, ClubClock clock)
    : IHandler<IsFeeTypeInUse, bool>, IHandler<CountMembersByFeeType, FeeTypeCounts>
{
    public async Task<Result<bool>> Handle(IsFeeTypeInUse request, CancellationToken cancellationToken) =>
        await database.Fees.AnyAsync(fee => fee.ScheduleTypeIds.Contains(request.FeeTypeId), cancellationToken)
        || await database.Cycles.AnyAsync(cycle => cycle.FeeTypeId == request.FeeTypeId, cancellationToken);

    public async Task<Result<FeeTypeCounts>> Handle(CountMembersByFeeType request, CancellationToken cancellationToken)
    {
        var counts = await database.MembersWithFee.Matching(new FeesOfActiveMembers(clock.Today))
            .GroupBy(row => row.Fee.FeeTypeId)
            .Select(rows => new { TypeId = rows.Key, Members = rows.Count() })
            .ToListAsync(cancellationToken);
        return new FeeTypeCounts(
            counts.Where(count => count.TypeId is not null).ToDictionary(count => count.TypeId!.Value, count => count.Members),
            counts.Where(count => count.TypeId is null).Sum(count => count.Members));
    }
}
