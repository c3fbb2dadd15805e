using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Reminders.Application;

internal sealed class DeleteRemindersOfDeletedMembers(PaymentsDbContext database) : IEventHandler<MemberDeleted>
{
    public Task Handle(EventBatch<MemberDeleted> notification, CancellationToken cancellationToken)
    {
        Guid[] ids = [.. notification.Events.Select(deleted => deleted.MemberId)];
        return database.Reminders.Where(reminder => ids.Contains(reminder.PayerId)).ExecuteDeleteAsync(cancellationToken);
    }
}
