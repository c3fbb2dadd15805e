using Microsoft.EntityFrameworkCore;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.DebitRuns.Application;

/// <summary>Whoever is being debited stays, even if another pays for those items by now: their money needs a ledger.</summary>
internal sealed class KeepPayersOfOpenRuns(PaymentsDbContext database) : IEventHandler<MemberDeleted>, IEventHandler<ContactChanged>
{
    public Task Handle(EventBatch<MemberDeleted> notification, CancellationToken cancellationToken) =>
        RefuseAsync(DeletedPeople.In(notification), cancellationToken);

    public Task Handle(EventBatch<ContactChanged> notification, CancellationToken cancellationToken) =>
        RefuseAsync(DeletedPeople.In(notification), cancellationToken);

    private async Task RefuseAsync(Dictionary<Guid, string> deleted, CancellationToken cancellation)
    {
        Guid[] ids = [.. deleted.Keys];
        var open = await database.Debits
            .Where(debit => debit.Status == DebitStatus.Pending && ids.Contains(debit.PayerId))
            .Join(database.Runs, debit => debit.RunId, run => run.Id, (debit, run) => new { debit.PayerId, run.Name })
            .FirstOrDefaultAsync(cancellation);
        if (open is not null)
        {
            throw new RuleViolationException(Error.Conflict(
                "open_run", Phrase.Of("{0} is in the open debit run “{1}”. Book or cancel it first.", deleted[open.PayerId], open.Name)));
        }
    }
}
