using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Privacy;

namespace Mila.Membership.Register.Application.Search;

internal sealed class KeepSearchCurrent(SearchIndex index)
    : IEventHandler<MemberCreated>,
        IEventHandler<MemberChanged>,
        IEventHandler<MemberDeleted>,
        IEventHandler<PersonMerged>
{
    public Task Handle(EventBatch<MemberCreated> notification, CancellationToken cancellationToken) =>
        index.WriteAsync(notification.Events.Select(created => (created.MemberId, created.Data)), cancellationToken);

    public Task Handle(EventBatch<MemberChanged> notification, CancellationToken cancellationToken) =>
        index.WriteAsync(notification.Events.Select(changed => (changed.MemberId, changed.After)), cancellationToken);

    public Task Handle(EventBatch<MemberDeleted> notification, CancellationToken cancellationToken) =>
        index.RemoveAsync([.. notification.Events.Select(deleted => deleted.MemberId)], cancellationToken);

    // The one who stays gains a former number, even if nothing else of theirs has changed.
    public Task Handle(EventBatch<PersonMerged> notification, CancellationToken cancellationToken) =>
        index.RewriteAsync(notification.Events.Select(merged => merged.KeptId), cancellationToken);
}
