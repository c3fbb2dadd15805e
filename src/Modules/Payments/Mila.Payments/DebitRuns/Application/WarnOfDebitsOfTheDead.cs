using Microsoft.EntityFrameworkCore;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.DebitRuns.Application;

/// <summary>No new run takes someone who has died, but the bank may have an open one already.</summary>
internal sealed class WarnOfDebitsOfTheDead(PaymentsDbContext database, Consequences consequences) : IEventHandler<MemberChanged>
{
    private static readonly Effect InOpenRun = new("dead_in_run", (_, sum) => Phrase.Of(
        "An open debit run still collects {0:C} from this account. If the bank does not have its file yet, cancel the run.", sum));

    public async Task Handle(EventBatch<MemberChanged> notification, CancellationToken cancellationToken)
    {
        var ids = notification.Events.Where(change => change.IsDeath).Select(change => change.MemberId).ToList();
        if (ids.Count == 0)
        {
            return;
        }

        var amounts = await database.Debits.Where(debit => ids.Contains(debit.PayerId) && debit.Status == DebitStatus.Pending)
            .Select(debit => debit.Amount)
            .ToListAsync(cancellationToken);
        consequences.Add(InOpenRun, amounts.Count, amounts.Sum());
    }
}
