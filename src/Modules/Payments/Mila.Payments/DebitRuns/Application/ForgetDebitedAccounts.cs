using Microsoft.EntityFrameworkCore;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.DebitRuns.Application;

/// <summary>The debits of someone who is deleted or erased stay, without their account.</summary>
internal sealed class ForgetDebitedAccounts(PaymentsDbContext database) : IEventHandler<MemberDeleted>, IEventHandler<ContactChanged>
{
    public static async Task ForAsync(PaymentsDbContext database, Guid[] payerIds, CancellationToken cancellation)
    {
        var theirs = database.Debits.Where(debit => payerIds.Contains(debit.PayerId) && debit.Iban != null);

        // A mandate that goes on for others keeps what its bank has learnt from these debits.
        var goingOn = database.Mandates
            .Where(mandate => database.MandateLinks.Any(link => link.MandateId == mandate.Id && !payerIds.Contains(link.MemberId)));
        var honoured = theirs.Where(debit => debit.Status == DebitStatus.Collected || debit.Status == DebitStatus.TakenBack);
        var known = goingOn.Where(mandate => honoured.Any(debit => debit.MandateId == mandate.Id && debit.Iban == mandate.Iban));
        (await known.ToListAsync(cancellation)).ForEach(mandate => mandate.NoteAccountIsKnown());
        await theirs.Where(debit => goingOn.Any(mandate => mandate.Id == debit.MandateId && mandate.Iban == debit.Iban))
            .ExecuteUpdateAsync(set => set.SetProperty(debit => debit.Iban, (string?)null), cancellation);
        await theirs.ExecuteUpdateAsync(set => set.SetProperty(debit => debit.Iban, ""), cancellation);
    }

    public Task Handle(EventBatch<MemberDeleted> notification, CancellationToken cancellationToken) =>
        ForAsync(database, [.. DeletedPeople.In(notification).Keys], cancellationToken);

    public Task Handle(EventBatch<ContactChanged> notification, CancellationToken cancellationToken) =>
        ForAsync(database, [.. DeletedPeople.In(notification).Keys], cancellationToken);
}
