using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Reminders.Application;

internal sealed class DeleteRemindersOfDeletedPayers(PaymentsDbContext database)
    : IEventHandler<MemberDeleted>, IEventHandler<ContactChanged>
{
    public Task Handle(EventBatch<MemberDeleted> notification, CancellationToken cancellationToken) =>
        DeleteAsync([.. DeletedPeople.In(notification).Keys], cancellationToken);

    public Task Handle(EventBatch<ContactChanged> notification, CancellationToken cancellationToken) =>
        DeleteAsync([.. DeletedPeople.In(notification).Keys], cancellationToken);

    private Task<int> DeleteAsync(Guid[] ids, CancellationToken cancellation) =>
        database.Reminders.Where(reminder => ids.Contains(reminder.PayerId)).ExecuteDeleteAsync(cancellation);
}
