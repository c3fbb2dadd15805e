using FluentValidation;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Ledger.Application;

/// <returns>The receipt's id.</returns>
internal sealed record RecordPayment(Guid MemberId, PaymentInput Input) : ICommand<Guid>
{
    public Permission Permission => FeePermissions.Write;

    public WriteLock Lock => WriteLock.OneRecord(MemberId);
}

/// <param name="PaidOn">By default today.</param>
/// <param name="CycleId">The cycle or charge to pay first; by default the oldest open one.</param>
internal sealed record PaymentInput(
    decimal? Amount, DateOnly? PaidOn = null, PaymentMethod Method = PaymentMethod.Transfer, string? Note = null, Guid? CycleId = null);

internal sealed class RecordPaymentValidator : AbstractValidator<RecordPayment>
{
    public RecordPaymentValidator() => RuleFor(request => request.Input.Amount).Required();
}

internal sealed class RecordPaymentHandler(LedgerStore ledgers, ClubClock clock) : IHandler<RecordPayment, Guid>
{
    public Task<Result<Guid>> Handle(RecordPayment request, CancellationToken cancellationToken) =>
        ledgers.ChangeAsync(request.MemberId, ledger => Record(request.MemberId, request.Input, ledger), cancellationToken);

    private Result<Guid> Record(Guid memberId, PaymentInput input, PayerLedger ledger)
    {
        List<Item> meantFor = [.. ledger.Items.Where(item => item.Id == input.CycleId)];
        if (input.CycleId is not null && meantFor.Count == 0)
        {
            return Error.Invalid("cycle_id", "unknown_cycle", LedgerErrors.CycleNotFound.Message);
        }

        // What is paid on the page of someone whom another pays for is meant for their own items.
        if (memberId != ledger.Payer.MemberId)
        {
            meantFor.AddRange(ledger.ItemsOf(memberId).Where(item => item.IsPayable).OldestFirst());
        }

        var receipt = new Receipt(input.Amount!.Value, input.PaidOn ?? clock.Today, input.Method, input.Note);
        return ledger.Receive(receipt, meantFor).Map(_ => receipt.Id);
    }
}
