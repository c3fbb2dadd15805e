using MediatR;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application;

internal sealed record DeleteFee(Guid Id) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

internal sealed class DeleteFeeHandler(BillingStore store, MembershipFeesDbContext database) : IHandler<DeleteFee>
{
    public async Task<Result<Unit>> Handle(DeleteFee request, CancellationToken cancellationToken) =>
        await database.FindMemberOfFeeAsync(request.Id, cancellationToken) is { } memberId
            ? await store.ChangeAsync(memberId, member => new FurtherFees(member).Delete(member.Find(request.Id)!), cancellationToken)
            : FeeErrors.NotFound;
}
