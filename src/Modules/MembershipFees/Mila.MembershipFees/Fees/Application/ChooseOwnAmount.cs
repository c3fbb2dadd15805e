using MediatR;
using Mila.MembershipFees.Fees.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application;

/// <summary>A member chooses to pay more than their fee type asks, where it allows that.</summary>
/// <param name="Amount">Null returns to the type's.</param>
internal sealed record ChooseOwnAmount(Guid MemberId, Guid FeeId, decimal? Amount) : ICommand, IAboutMember
{
    public Permission Permission => FeePermissions.ChooseAmount;

    public WriteLock Lock => WriteLock.OneRecord(MemberId);
}

internal sealed class ChooseOwnAmountHandler(BillingStore store) : IHandler<ChooseOwnAmount>
{
    public Task<Result<Unit>> Handle(ChooseOwnAmount request, CancellationToken cancellationToken) => store.ChangeAsync(
        request.MemberId, member => member.Find(request.FeeId)?.ChooseAmount(request.Amount) ?? FeeErrors.NotFound, cancellationToken);
}
