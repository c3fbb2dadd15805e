using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Mandates.Application;

/// <summary>It is the same person and account, so the bank goes on seeing the same mandate. The member keeps it too.</summary>
internal sealed class ShareMandateWithContact(PaymentsDbContext database, MandateAssigner assigner, ActorContext actors)
    : IEventHandler<PayerBecameContact>
{
    public async Task Handle(EventBatch<PayerBecameContact> notification, CancellationToken cancellationToken)
    {
        var mandates = await database.ReadMandatesOfAsync([.. notification.Events.Select(each => each.MemberId)], cancellationToken);
        if (mandates.Count == 0)
        {
            return;
        }

        actors.Current.Demand(PaymentPermissions.WriteSharedMandates);
        var ways = await database.OtherWaysOfAsync(mandates.Keys, cancellationToken);
        var changes = notification.Events.Where(each => mandates.ContainsKey(each.MemberId))
            .Select(each => new MandateChange(each.ContactId, mandates[each.MemberId].Data)
            {
                Way = ways.GetValueOrDefault(each.MemberId),
            });
        await assigner.ChangeAsync([.. changes], cancellationToken);
    }
}
