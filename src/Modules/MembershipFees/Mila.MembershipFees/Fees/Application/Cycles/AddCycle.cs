using FluentValidation;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application.Cycles;

internal sealed record AddCycle(Guid MemberId, NewCycle Input) : ICommand<Cycle>
{
    public Permission Permission => FeePermissions.Write;

    public WriteLock Lock => WriteLock.OneRecord(MemberId);
}

/// <param name="CycleStart">Any day of the cycle.</param>
/// <param name="Amount">By default the price that billing would give it.</param>
/// <param name="FeeId">By default the main fee.</param>
internal sealed record NewCycle(DateOnly? CycleStart, decimal? Amount = null, string? Notes = null, Guid? FeeId = null);

internal sealed class AddCycleValidator : AbstractValidator<AddCycle>
{
    public AddCycleValidator() => RuleFor(request => request.Input.CycleStart).Required();
}

internal sealed class AddCycleHandler(BillingStore store) : IHandler<AddCycle, Cycle>
{
    public Task<Result<Cycle>> Handle(AddCycle request, CancellationToken cancellationToken) =>
        store.ChangeAsync(request.MemberId, billing => Add(request.Input, billing), cancellationToken);

    private static Result<Cycle> Add(NewCycle input, MemberBilling billing)
    {
        if ((input.FeeId is { } id ? billing.Find(id) : billing.Main) is not { } fee)
        {
            return Error.Invalid("fee_id", "unknown_fee", FeeErrors.NotFound.Message);
        }

        return fee.AddCycle(input.CycleStart!.Value, input.Amount, input.Notes);
    }
}
