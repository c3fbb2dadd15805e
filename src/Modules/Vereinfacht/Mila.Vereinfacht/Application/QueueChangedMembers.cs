using Microsoft.EntityFrameworkCore;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;
using Mila.Vereinfacht.Domain;
using Mila.Vereinfacht.Infrastructure;

namespace Mila.Vereinfacht.Application;

/// <summary>Only notes, in the member's transaction, that a contact is due. So an outage never slows or fails a save.</summary>
internal sealed class QueueChangedMembers(VereinfachtDbContext database, ISettings settings, ClubClock clock)
    : IEventHandler<MemberCreated>, IEventHandler<MemberChanged>, IEventHandler<MemberDeleted>
{
    private DateTimeOffset? Due => Connection.In(settings) is null ? null : clock.Now;

    public Task Handle(EventBatch<MemberCreated> notification, CancellationToken cancellationToken)
    {
        var due = Due;
        return database.CopyAsync(
            [.. notification.Events.Select(created => new ContactLink(created.MemberId) { EmailKey = KeyOf(created.Data), DueAt = due })],
            cancellationToken);
    }

    public async Task Handle(EventBatch<MemberChanged> notification, CancellationToken cancellationToken)
    {
        var changed = notification.Events.Where(change => ContactData.Of(change.Before) != ContactData.Of(change.After))
            .GroupBy(change => change.MemberId, (_, changes) => changes.Last()).ToList();
        if (changed.Count > 0)
        {
            var ids = changed.ConvertAll(change => change.MemberId);
            var emailKeys = changed.ConvertAll(change => KeyOf(change.After));
            await database.Database.ExecuteSqlAsync(
                $"""
                UPDATE accounting.links SET revision = revision + 1, email_key = given.email_key, due_at = CAST({Due} AS timestamptz)
                FROM unnest({ids}, {emailKeys}) AS given (id, email_key)
                WHERE member_id = given.id
                """,
                cancellationToken);
        }
    }

    // The contact stays: the club's receipts refer to it.
    public Task Handle(EventBatch<MemberDeleted> notification, CancellationToken cancellationToken)
    {
        Guid[] ids = [.. notification.Events.Select(deleted => deleted.MemberId)];
        return database.Links.Where(link => ids.Contains(link.MemberId)).ExecuteDeleteAsync(cancellationToken);
    }

    private static string? KeyOf(MemberData member) => member.Email is null ? null : EmailAddress.KeyOf(member.Email);
}
