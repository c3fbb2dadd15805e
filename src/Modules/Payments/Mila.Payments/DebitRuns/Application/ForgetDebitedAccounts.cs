using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Application;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.DebitRuns.Application;

/// <summary>The debits of someone who is deleted or erased stay, without their account.</summary>
internal sealed class ForgetDebitedAccounts(PaymentsDbContext database) : IEventHandler<MemberDeleted>, IEventHandler<ContactChanged>
{
    // An account that still pays for others stays, since its bank would otherwise be told of a change that never was.
    public static Task ForAsync(PaymentsDbContext database, Guid[] payerIds, CancellationToken cancellation) => database.Debits
        .Where(debit => payerIds.Contains(debit.PayerId) && debit.Iban != null)
        .Where(debit => !database.Mandates.Any(mandate => mandate.Id == debit.MandateId && mandate.Iban == debit.Iban
            && database.MandateLinks.Any(link => link.MandateId == mandate.Id && !payerIds.Contains(link.MemberId))))
        .ExecuteUpdateAsync(set => set.SetProperty(debit => debit.Iban, ""), cancellation);

    public Task Handle(EventBatch<MemberDeleted> notification, CancellationToken cancellationToken) =>
        ForAsync(database, [.. DeletedPeople.In(notification).Keys], cancellationToken);

    public Task Handle(EventBatch<ContactChanged> notification, CancellationToken cancellationToken) =>
        ForAsync(database, [.. DeletedPeople.In(notification).Keys], cancellationToken);
}
