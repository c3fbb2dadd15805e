using FluentValidation;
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
internal sealed record NewCycle(DateOnly? CycleStart, decimal? Amount = null, string? Notes = null);

internal sealed class AddCycleValidator : AbstractValidator<AddCycle>
{
    public AddCycleValidator() => RuleFor(request => request.Input.CycleStart).Required();
}

internal sealed class AddCycleHandler(BillingStore store) : IHandler<AddCycle, Cycle>
{
    public Task<Result<Cycle>> Handle(AddCycle request, CancellationToken cancellationToken)
    {
        var input = request.Input;
        return store.ChangeAsync(
            request.MemberId, billing => billing.AddCycle(input.CycleStart!.Value, input.Amount, input.Notes), cancellationToken);
    }
}
