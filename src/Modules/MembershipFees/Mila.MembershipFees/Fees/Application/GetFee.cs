using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application;

internal sealed record GetFee(Guid Id) : IQuery<(Fee Fee, MemberFee Member)>, IReadsThroughScope
{
    public Permission Permission => FeePermissions.Read;
}

internal sealed class GetFeeHandler(MembershipFeesDbContext database, ISender sender) : IHandler<GetFee, (Fee Fee, MemberFee Member)>
{
    public async Task<Result<(Fee Fee, MemberFee Member)>> Handle(GetFee request, CancellationToken cancellationToken)
    {
        if (await database.FindMemberOfFeeAsync(request.Id, cancellationToken) is not { } memberId)
        {
            return FeeErrors.NotFound;
        }

        var member = await sender.Send(new GetMemberFee(memberId), cancellationToken);
        return !member.Failed && member.Value.Fees.FirstOrDefault(fee => fee.Id == request.Id) is { } found
            ? (found, member.Value)
            : FeeErrors.NotFound;
    }
}

internal static class FeeQueries
{
    /// <returns>Null if there is no such fee, or it has been withdrawn.</returns>
    public static Task<Guid?> FindMemberOfFeeAsync(this MembershipFeesDbContext database, Guid feeId, CancellationToken cancellation) =>
        database.Fees.Where(fee => fee.Id == feeId && (fee.Position == Fee.MainPosition || fee.FeeTypeId != null))
            .Select(fee => (Guid?)fee.MemberId)
            .SingleOrDefaultAsync(cancellation);
}
