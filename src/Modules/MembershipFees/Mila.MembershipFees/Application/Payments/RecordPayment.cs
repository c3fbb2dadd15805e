using FluentValidation;
using Mila.MembershipFees.Application.Accounts;
using Mila.MembershipFees.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Application.Payments;

/// <returns>The receipt's id.</returns>
internal sealed record RecordPayment(Guid MemberId, PaymentInput Input) : ICommand<Guid>
{
    public Permission Permission => FeePermissions.Write;
}

/// <param name="PaidOn">By default today.</param>
/// <param name="CycleId">The cycle to pay first; by default the oldest open one.</param>
internal sealed record PaymentInput(
    decimal? Amount, DateOnly? PaidOn = null, PaymentMethod Method = PaymentMethod.Transfer, string? Note = null, Guid? CycleId = null);

internal sealed class RecordPaymentValidator : AbstractValidator<RecordPayment>
{
    public RecordPaymentValidator() => RuleFor(request => request.Input.Amount).Required();
}

internal sealed class RecordPaymentHandler(FeeAccounts accounts) : IHandler<RecordPayment, Guid>
{
    public Task<Result<Guid>> Handle(RecordPayment request, CancellationToken cancellationToken) => accounts.ChangeAsync(
        request.MemberId,
        (account, terms) =>
        {
            var input = request.Input;
            var receipt = new Receipt(input.Amount!.Value, input.PaidOn ?? terms.Today, input.Method, input.Note);
            List<Cycle> meantFor = [.. account.Cycles.Where(cycle => cycle.Id == input.CycleId)];
            return input.CycleId is not null && meantFor.Count == 0
                ? Error.Invalid("cycle_id", "unknown_cycle", FeeErrors.CycleNotFound.Message)
                : account.Receive(receipt, meantFor, terms.Today).Map(_ => receipt.Id);
        },
        cancellationToken);
}
