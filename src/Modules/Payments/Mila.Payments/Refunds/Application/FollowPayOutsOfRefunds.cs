using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;
using Mila.Payments.Refunds.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Refunds.Application;

/// <summary>A refund whose pay-out is taken back on the payer's page no longer counts as paid.</summary>
internal sealed class FollowPayOutsOfRefunds(PaymentsDbContext database, Consequences consequences) : IEventHandler<PaymentTakenBack>
{
    private static readonly Effect TakenBack = new("refunds_taken_back", (_, sum) => Phrase.Of(
        "The refund of {0:C} is in a file for the bank. Count it as credit again only if it has come back or was never sent.", sum));

    public async Task Handle(EventBatch<PaymentTakenBack> notification, CancellationToken cancellationToken)
    {
        Guid[] ids = [.. notification.Events.Select(taken => taken.ReceiptId).Distinct()];
        var refunds = await database.Refunds.Where(refund => ids.Contains(refund.Id)).ToListAsync(cancellationToken);
        foreach (var refund in refunds.Where(refund => refund.Status == RefundStatus.Ordered))
        {
            refund.TakeBack();
            consequences.Add(TakenBack, 1, refund.Amount);
        }
    }
}
