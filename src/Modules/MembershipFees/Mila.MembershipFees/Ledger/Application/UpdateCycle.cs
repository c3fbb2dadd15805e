using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Ledger.Application;

internal sealed record UpdateCycle(Guid Id, CycleInput Input, WithCredit WithCredit = WithCredit.PayItem) : ICommand<Cycle>
{
    public Permission Permission => FeePermissions.Write;
}

/// <summary>What is left out stays as it is.</summary>
/// <param name="PaidAmount">In all. The difference is booked as a payment, or taken back.</param>
/// <param name="PaidOn">Of a payment that this change records; by default today.</param>
internal sealed record CycleInput(
    ItemStatus? Status = null,
    decimal? Amount = null,
    Optional<string?> Notes = default,
    decimal? PaidAmount = null,
    DateOnly? PaidOn = null,
    PaymentMethod Method = PaymentMethod.Other);

internal sealed class UpdateCycleHandler(LedgerStore ledgers) : IHandler<UpdateCycle, Cycle>
{
    public async Task<Result<Cycle>> Handle(UpdateCycle request, CancellationToken cancellationToken)
    {
        if (await ledgers.FindMemberOfAsync(request.Id, cancellationToken) is not { } memberId)
        {
            return LedgerErrors.CycleNotFound;
        }

        return await ledgers.ChangeAsync(memberId, ledger => Update(request, ledger), cancellationToken);
    }

    private static Result<Cycle> Update(UpdateCycle request, PayerLedger ledger)
    {
        if (ledger.Find(request.Id) is not Cycle cycle)
        {
            return LedgerErrors.CycleNotFound;
        }

        var input = request.Input;
        var change = new ItemChange(input.Status, input.Amount, input.Notes, input.PaidAmount, input.PaidOn, input.Method);
        return ledger.Change([cycle], change, request.WithCredit).Map(_ => cycle);
    }
}
