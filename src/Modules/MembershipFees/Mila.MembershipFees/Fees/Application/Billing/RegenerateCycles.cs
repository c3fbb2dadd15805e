using MediatR;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application.Billing;

internal sealed record RegenerateCycles(Guid MemberId) : ICommand
{
    public Permission Permission => FeePermissions.Administer;

    public WriteLock Lock => WriteLock.OneRecord(MemberId);
}

internal sealed class RegenerateCyclesHandler(BillingStore store) : IHandler<RegenerateCycles>
{
    public Task<Result<Unit>> Handle(RegenerateCycles request, CancellationToken cancellationToken) =>
        store.ChangeAsync(request.MemberId, billing => billing.Regenerate(), cancellationToken);
}
