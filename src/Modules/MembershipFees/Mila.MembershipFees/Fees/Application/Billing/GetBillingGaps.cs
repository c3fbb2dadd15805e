using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application.Billing;

/// <summary>The members whom billing skips or fails on.</summary>
internal sealed record GetBillingGaps : IQuery<BillingGaps>
{
    public Permission Permission => FeePermissions.ReadAll;
}

internal sealed record BillingGaps(int WithoutFeeType, int WithoutJoinDate, int Failed);

internal sealed class GetBillingGapsHandler(MembershipFeesDbContext database, ClubClock clock) : IHandler<GetBillingGaps, BillingGaps>
{
    public async Task<Result<BillingGaps>> Handle(GetBillingGaps request, CancellationToken cancellationToken)
    {
        var today = clock.Today;
        var failed = database.Fees.Where(fee => fee.ReviewOn <= today && fee.BillingFailure != null);
        return new BillingGaps(
            await database.MembersWithFee.Matching(new WithoutFeeType(today, database.Fees))
                .CountAsync(row => row.Member.JoinDate == null || row.Member.JoinDate <= today, cancellationToken),
            await database.MembersWithFee.Matching(new WithoutJoinDate()).Select(row => row.Fee.MemberId).Distinct().CountAsync(
                cancellationToken),
            await failed.Select(fee => fee.MemberId).Distinct().CountAsync(cancellationToken));
    }
}
