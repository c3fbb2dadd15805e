using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Application.Mandates;

/// <summary>A new member gets the mandate that came with them; a deleted one leaves nothing here but the runs' sums.</summary>
internal sealed class FollowMembers(MandateBook book, PaymentsDbContext database, ClubClock clock)
    : IEventHandler<MemberCreated>,
        IEventHandler<MemberDeleted>
{
    public Task Handle(EventBatch<MemberCreated> notification, CancellationToken cancellationToken) =>
        book.ChangeAsync(
            [
                .. from created in notification.Events
                where created.Extras.ContainsKey(MandateExtras.Iban)
                let data = MandateExtras.Read(created.Extras).Check(clock.Today).Value
                let holder = data.AccountHolder ?? created.Data.DisplayName
                select new MandateChange(created.MemberId, data with { AccountHolder = holder }, clock.Today),
            ],
            cancellationToken);

    public async Task Handle(EventBatch<MemberDeleted> notification, CancellationToken cancellationToken)
    {
        var ids = notification.Events.Select(deleted => deleted.MemberId).ToList();
        await book.ChangeAsync(ids.ConvertAll(id => new MandateChange(id, null)), cancellationToken);
        await database.Reminders.Where(reminder => ids.Contains(reminder.MemberId)).ExecuteDeleteAsync(cancellationToken);
    }
}
