using MediatR;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Charges.Application;

internal sealed record UpdateCharge(Guid Id, ChargeInput Input, WithCredit WithCredit = WithCredit.PayItem) : ICommand<Charge>
{
    public Permission Permission => FeePermissions.Write;
}

internal sealed record DeleteCharge(Guid Id) : ICommand<Charge>
{
    public Permission Permission => FeePermissions.Write;
}

internal sealed class ChangeChargeHandler(LedgerStore ledgers, ClubClock clock)
    : IHandler<UpdateCharge, Charge>, IHandler<DeleteCharge, Charge>
{
    public Task<Result<Charge>> Handle(UpdateCharge request, CancellationToken cancellationToken) => ChangeAsync(
        request.Id,
        (ledger, charge) => ObjectionToDueDay(request.Input.DueOn, charge, ledger.Person(charge.MemberId)) ?? ledger.Change(
            [charge],
            new(request.Input.Status, PaidAmount: request.Input.PaidAmount) { Details = request.Input.Over(charge.Details) },
            request.WithCredit),
        cancellationToken);

    public Task<Result<Charge>> Handle(DeleteCharge request, CancellationToken cancellationToken) =>
        ChangeAsync(request.Id, (ledger, charge) => ledger.Delete(charge), cancellationToken);

    private Error? ObjectionToDueDay(DateOnly? dueOn, Charge charge, BilledMember member) =>
        dueOn is { } day && day != charge.DueOn && member.JoinsAfter(clock.Today) && member.JoinsAfter(day)
            ? Error.Invalid("due_on", "due_before_join", Phrase.Of("Nothing can be due before the joining on {0:d}.", member.JoinDate))
            : null;

    private async Task<Result<Charge>> ChangeAsync(Guid id, Func<PayerLedger, Charge, Result<Unit>> change, CancellationToken cancellation)
    {
        if (await ledgers.FindMemberOfAsync(id, cancellation) is not { } memberId)
        {
            return LedgerErrors.ChargeNotFound;
        }

        return await ledgers.ChangeAsync(
            memberId, ledger =>
                ledger.Find(id) is Charge charge ? change(ledger, charge).Map(_ => charge) : LedgerErrors.ChargeNotFound, cancellation);
    }
}
