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
            .Where(row => row.Fee.FeeTypeId != null)
            .GroupBy(row => row.Fee.FeeTypeId!.Value)
            .Select(rows => new { TypeId = rows.Key, Members = rows.Select(row => row.Fee.MemberId).Distinct().Count() })
            .ToDictionaryAsync(count => count.TypeId, count => count.Members, cancellationToken);
        var without = await database.MembersWithFee.Matching(new WithoutFeeType(clock.Today, database.Fees)).CountAsync(cancellationToken);
        return new FeeTypeCounts(counts, without);
    }
}
