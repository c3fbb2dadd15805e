using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Mandates.Application;

/// <summary>A new member gets the mandate that came with them; a deleted member or contact loses theirs.</summary>
internal sealed class FollowMembers(MandateAssigner assigner, ClubClock clock)
    : IEventHandler<MemberCreated>, IEventHandler<MemberDeleted>, IEventHandler<ContactChanged>
{
    public Task Handle(EventBatch<MemberCreated> notification, CancellationToken cancellationToken)
    {
        var withMandate = notification.Events.Where(created => created.Extras.ContainsKey(MandateExtras.Iban));
        return assigner.ChangeAsync([.. withMandate.Select(MandateOf)], cancellationToken);
    }

    public Task Handle(EventBatch<MemberDeleted> notification, CancellationToken cancellationToken) =>
        RemoveAsync(DeletedPeople.In(notification).Keys, cancellationToken);

    public Task Handle(EventBatch<ContactChanged> notification, CancellationToken cancellationToken) =>
        RemoveAsync(DeletedPeople.In(notification).Keys, cancellationToken);

    private Task RemoveAsync(IEnumerable<Guid> ids, CancellationToken cancellation) =>
        assigner.ChangeAsync([.. ids.Select(id => new MandateChange(id, null))], cancellation);

    private MandateChange MandateOf(MemberCreated created)
    {
        var data = MandateExtras.Read(created.Extras).Check(clock.Today).Value;
        return new(created.MemberId, data with { AccountHolder = data.AccountHolder ?? created.Data.DisplayName }, clock.Today)
        {
            Way = MandateExtras.WayIn(created.Extras),
        };
    }
}
