using MediatR;
using Mila.MembershipFees.Fees.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application;

/// <summary>A member chooses to pay more than their fee type asks, where it allows that.</summary>
/// <param name="FeeId">Null means the main fee.</param>
/// <param name="Amount">Null returns to the type's.</param>
internal sealed record ChooseOwnAmount(Guid MemberId, Guid? FeeId, decimal? Amount) : ICommand, IAboutMember
{
    public Permission Permission => FeePermissions.ChooseAmount;

    public WriteLock Lock => WriteLock.OneRecord(MemberId);
}

internal sealed class ChooseOwnAmountHandler(BillingStore store) : IHandler<ChooseOwnAmount>
{
    public Task<Result<Unit>> Handle(ChooseOwnAmount request, CancellationToken cancellationToken) => store.ChangeAsync(
        request.MemberId, member => Choose(request, member), cancellationToken);

    private static Result<Unit> Choose(ChooseOwnAmount request, MemberBilling member)
    {
        if ((request.FeeId is { } id ? member.Find(id) : member.Main) is not { } billing)
        {
            return FeeErrors.NotFound;
        }

        return billing.Fee.OwnAmount is { IsChosen: false } ? FeeErrors.AmountSetByStaff : billing.ChooseAmount(request.Amount);
    }
}
