using Mila.Mail.Contracts;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Mailings.Application;

internal sealed class EraseMailOfDeletedMembers(IMailHistory history) : IEventHandler<MemberDeleted>
{
    public Task Handle(EventBatch<MemberDeleted> notification, CancellationToken cancellationToken) =>
        history.EraseAsync([.. notification.Events.Select(deleted => deleted.MemberId)], cancellationToken);
}
