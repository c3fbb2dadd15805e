using FluentValidation;
using Mila.MembershipFees.Application.Accounts;
using Mila.MembershipFees.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Application.Cycles;

internal sealed record AddCycle(Guid MemberId, NewCycle Input) : ICommand<Cycle>
{
    public Permission Permission => FeePermissions.Write;
}

/// <param name="CycleStart">Any day of the cycle.</param>
/// <param name="Amount">By default the fee type's.</param>
internal sealed record NewCycle(DateOnly? CycleStart, decimal? Amount = null, string? Notes = null);

internal sealed class AddCycleValidator : AbstractValidator<AddCycle>
{
    public AddCycleValidator() => RuleFor(request => request.Input.CycleStart).Required();
}

internal sealed class AddCycleHandler(FeeAccounts accounts) : IHandler<AddCycle, Cycle>
{
    public Task<Result<Cycle>> Handle(AddCycle request, CancellationToken cancellationToken) =>
        accounts.ChangeAsync(
            request.MemberId,
            (account, terms) => account.AddCycle(request.Input.CycleStart!.Value, request.Input.Amount, request.Input.Notes, terms),
            cancellationToken);
}
