using MediatR;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Ledger.Application;

/// <summary>Takes the whole payment back, also what it paid for others of the household.</summary>
internal sealed record ReversePayment(Guid MemberId, Guid ReceiptId) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

internal sealed class ReversePaymentHandler(LedgerStore ledgers, ClubClock clock) : IHandler<ReversePayment>
{
    public async Task<Result<Unit>> Handle(ReversePayment request, CancellationToken cancellationToken)
    {
        var holders = await ledgers.FindPeopleOfReceiptsAsync([request.ReceiptId], cancellationToken);
        var loaded = await ledgers.LoadAsync([request.MemberId, .. holders], cancellationToken);
        if (loaded.Find(ledger => ledger.People.Any(person => person.MemberId == request.MemberId)) is not { } own)
        {
            return MemberErrors.NotFound;
        }

        var reversed = own.HasMoneyLeftOf(request.ReceiptId)
            ? new LedgerGroup(loaded, clock.Today).Reverse(request.ReceiptId)
            : LedgerErrors.AlreadyReversed;
        if (!reversed.Failed)
        {
            await ledgers.SaveAsync(loaded, cancellationToken);
        }

        return reversed;
    }
}
