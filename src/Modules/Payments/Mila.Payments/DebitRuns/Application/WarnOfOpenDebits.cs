using Microsoft.EntityFrameworkCore;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.DebitRuns.Application;

/// <summary>A file that has been made does not change, so whoever revokes, removes or stops using a mandate in it is told.</summary>
internal sealed class WarnOfOpenDebits(PaymentsDbContext database, Consequences consequences)
    : IEventHandler<MandateRevoked>, IEventHandler<MandateChanged>, IEventHandler<PaymentWayChanged>
{
    private static readonly Effect StillDebited = new("open_debits", (count, sum) => Phrase.Count(
        count,
        "{0} debit of {1:C} with this mandate is in an open run. It is collected unless the club cancels the run or stops it at the bank.",
        "{0} debits with this mandate, together {1:C}, are in an open run. "
        + "They are collected unless the club cancels the run or stops them at the bank.",
        sum));

    private IQueryable<Debit> Pending => database.Debits.Where(debit => debit.Status == DebitStatus.Pending);

    public Task Handle(EventBatch<MandateRevoked> notification, CancellationToken cancellationToken)
    {
        Guid[] ids = [.. notification.Events.Select(revoked => revoked.MandateId)];

        // By payer too, who may have been given another reference since the run was made.
        var links = database.MandateLinks.Where(link => ids.Contains(link.MandateId));
        return WarnAsync(
            Pending.Where(debit => ids.Contains(debit.MandateId) || links.Any(link => link.MemberId == debit.PayerId)), cancellationToken);
    }

    public Task Handle(EventBatch<MandateChanged> notification, CancellationToken cancellationToken) => WarnOfPayersAsync(
        [.. notification.Events.Where(changed => changed.After is null).Select(removed => removed.MemberId)], cancellationToken);

    public Task Handle(EventBatch<PaymentWayChanged> notification, CancellationToken cancellationToken) => WarnOfPayersAsync(
        [.. notification.Events.Where(changed => changed.Before == PaymentWay.Debit).Select(each => each.MemberId)], cancellationToken);

    private Task WarnOfPayersAsync(Guid[] ids, CancellationToken cancellation) =>
        ids.Length == 0 ? Task.CompletedTask : WarnAsync(Pending.Where(debit => ids.Contains(debit.PayerId)), cancellation);

    private async Task WarnAsync(IQueryable<Debit> debits, CancellationToken cancellation)
    {
        var amounts = await debits.Select(debit => debit.Amount).ToListAsync(cancellation);
        consequences.Add(StillDebited, amounts.Count, amounts.Sum());
    }
}
