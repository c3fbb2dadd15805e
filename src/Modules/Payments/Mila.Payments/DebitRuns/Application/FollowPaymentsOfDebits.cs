using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.DebitRuns.Application;

/// <summary>
/// A collected debit whose payment is taken back no longer counts as collected. In release 0.1.0 it did, which the repair mends.
/// </summary>
internal sealed class FollowPaymentsOfDebits(PaymentsDbContext database, ISender sender, Consequences consequences)
    : IEventHandler<PaymentTakenBack>, IDataRepair
{
    private static readonly Effect TakenBack = new("debits_taken_back", (count, sum) => Phrase.Count(
        count,
        "{1:C} of {0} debit no longer counts as collected. The next debit run collects what is open again.",
        "{1:C} of {0} debits no longer count as collected. The next debit run collects what is open again.",
        sum));

    public string Name => "payments.follow_payments_of_debits";

    private IQueryable<Debit> Collected => database.Debits.Where(debit => debit.Status == DebitStatus.Collected);

    public async Task Handle(EventBatch<PaymentTakenBack> notification, CancellationToken cancellationToken)
    {
        Guid[] receiptIds = [.. notification.Events.Select(taken => taken.ReceiptId).Distinct()];
        await FollowAsync(receiptIds, cancellationToken);
    }

    public async Task RunAsync(CancellationToken cancellation)
    {
        var receiptIds = await Collected.Select(debit => debit.ReceiptId!.Value).ToListAsync(cancellation);
        await FollowAsync([.. receiptIds], cancellation);
    }

    private async Task FollowAsync(Guid[] receiptIds, CancellationToken cancellation)
    {
        foreach (var chunk in receiptIds.Chunk(2000))
        {
            var booked = await Collected.Where(debit => chunk.Contains(debit.ReceiptId!.Value))
                .Select(debit => new { debit.Id, ReceiptId = debit.ReceiptId!.Value, Amount = debit.Amount - debit.TakenBackAmount })
                .ToListAsync(cancellation);
            if (booked.Count == 0)
            {
                continue;
            }

            var balances = (await sender.Send(new GetReceiptBalances(chunk), cancellation)).Value;
            var changed = booked.FindAll(debit => balances.GetValueOrDefault(debit.ReceiptId) < debit.Amount).ConvertAll(debit => debit.Id);
            foreach (var debit in await database.Debits.Where(debit => changed.Contains(debit.Id)).ToListAsync(cancellation))
            {
                consequences.Add(TakenBack, 1, debit.FollowPayment(balances.GetValueOrDefault(debit.ReceiptId!.Value)));
            }
        }
    }
}
