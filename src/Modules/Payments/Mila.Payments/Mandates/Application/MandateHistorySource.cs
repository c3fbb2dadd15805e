using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Domain;
using Mila.SharedKernel.History;

namespace Mila.Payments.Mandates.Application;

internal sealed class MandateHistorySource(PaymentsDbContext database) : IHistorySource
{
    public async ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) => domainEvent switch
    {
        MandateChanged changed => new(
            FeeTopics.Payments,
            changed.MemberId,
            Phrase.Of("Mandate changed"),
            new Change(Phrase.Of("Mandate"), changed.Before, changed.After)),
        PaymentWayChanged changed => new(
            FeeTopics.Payments,
            changed.MemberId,
            Phrase.Of("Way of paying changed"),
            new Change(PaymentWays.Title, changed.Before.Label(), changed.After.Label())),
        MandateRevoked revoked => await ForItsMembersAsync(revoked.MandateId, Phrase.Of("Mandate revoked"), [], cancellation),
        MandateUnblocked unblocked => await ForItsMembersAsync(unblocked.MandateId, Phrase.Of("Mandate unblocked"), [], cancellation),
        MandateBlocked blocked => await ForItsMembersAsync(
            blocked.MandateId,
            Phrase.Of("Mandate blocked"),
            [new(Phrase.Of("Reason"), null, ReturnReason.Explain(blocked.ReturnCode))],
            cancellation),
        _ => null,
    };

    private async Task<HistoryEntry> ForItsMembersAsync(Guid mandateId, Phrase what, Change[] changes, CancellationToken cancellation)
    {
        var memberIds = await database.MandateLinks.Where(link => link.MandateId == mandateId)
            .Select(link => link.MemberId)
            .ToListAsync(cancellation);
        return HistoryEntry.AboutEach(FeeTopics.Payments, memberIds, what, changes);
    }
}
