using Microsoft.EntityFrameworkCore;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;
using Mila.Vereinfacht.Domain;
using Mila.Vereinfacht.Infrastructure;

namespace Mila.Vereinfacht.Application;

/// <summary>The one who stays keeps their contact, or takes the other's. No contact is deleted: the club's receipts refer to it.</summary>
internal sealed class FollowMergedMembers(VereinfachtDbContext database, ISettings settings, Consequences consequences, ClubClock clock)
    : IEventHandler<MembersMerged>
{
    public async Task Handle(EventBatch<MembersMerged> notification, CancellationToken cancellationToken)
    {
        foreach (var merge in notification.Events)
        {
            await FollowAsync(merge, cancellationToken);
        }
    }

    private static Effect LeftOver(string contactId) => new("vereinfacht_contact_left", (_, _) => Phrase.Of(
        "Vereinfacht has a contact for each. Mila no longer updates or erases contact {0}; see to it there.", contactId));

    private async Task FollowAsync(MembersMerged merge, CancellationToken cancellation)
    {
        var (keptId, goneId) = (merge.Kept.Id, merge.Gone.Id);
        var links = await database.Links.AsNoTracking()
            .Where(link => link.MemberId == keptId || link.MemberId == goneId)
            .ToListAsync(cancellation);
        var connection = Connection.In(settings);
        var inOrder = links
            .OrderBy(link => connection is null || link.ContactIn(connection) is null)
            .ThenBy(link => link.ContactId is null && link.UnansweredCreate is null)
            .ThenBy(link => link.MemberId != keptId)
            .ToList();
        if (inOrder is [_, var dropped])
        {
            await database.Links.Where(link => link.MemberId == dropped.MemberId).ExecuteDeleteAsync(cancellation);
            if (dropped.ContactId is { } contactId)
            {
                consequences.Add(LeftOver(contactId), 1);
            }
        }

        var emailKey = merge.After.Email is { } email ? EmailAddress.KeyOf(email) : null;
        DateTimeOffset? due = connection is null ? null : clock.Now;
        await database.Database.ExecuteSqlAsync(
            $"""
            UPDATE accounting.links
            SET member_id = {keptId}, revision = revision + 1, email_key = {emailKey}, due_at = CAST({due} AS timestamptz)
            WHERE member_id IN ({keptId}, {goneId})
            """,
            cancellation);
    }
}
