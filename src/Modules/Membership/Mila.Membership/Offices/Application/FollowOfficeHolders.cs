using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Offices.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Offices.Application;

/// <summary>Entries go with a deleted member, pass on in a merge, and keep their member from an import's undo.</summary>
internal sealed class FollowOfficeHolders(MembershipDbContext database, OfficeReader reader, Consequences consequences)
    : IEventHandler<MemberDeleted>, IEventHandler<MembersMerged>, IHandEnteredRecords
{
    private static readonly Effect Moved = new(
        "offices_moved", (count, _) => Phrase.Of("Offices and honours that pass to the member who stays: {0:N0}.", count));

    public static Effect Deleted { get; } = new("offices_deleted", (count, _) => Phrase.Of("Offices and honours deleted: {0:N0}.", count));

    public Phrase ReasonToKeep => Phrase.Of("Has got an office or an honour since the import.");

    public async Task Handle(EventBatch<MemberDeleted> notification, CancellationToken cancellationToken) => consequences.Add(
        Deleted, await Of([.. notification.Events.Select(deleted => deleted.MemberId)]).ExecuteDeleteAsync(cancellationToken));

    public async Task Handle(EventBatch<MembersMerged> notification, CancellationToken cancellationToken)
    {
        foreach (var merge in notification.Events)
        {
            await MergeAsync(merge.Kept.Id, merge.Gone.Id, cancellationToken);
        }
    }

    public async Task<IReadOnlyList<Guid>> FindOwnersAsync(Guid[] personIds, CancellationToken cancellation) =>
        await Of(personIds).Select(entry => entry.MemberId).Distinct().ToListAsync(cancellation);

    private IQueryable<OfficeEntry> Of(Guid[] memberIds) => database.Set<OfficeEntry>().Where(entry => memberIds.Contains(entry.MemberId));

    // What both records say, wholly or in part, becomes one entry.
    private async Task MergeAsync(Guid keptId, Guid goneId, CancellationToken cancellation)
    {
        var entries = await Of([keptId, goneId]).OrderBy(entry => entry.Since).ThenBy(entry => entry.Id).ToListAsync(cancellation);
        consequences.Add(Moved, entries.Count(entry => entry.MemberId == goneId));
        var holder = (await reader.HoldersAsync([keptId], cancellation))[keptId];
        List<OfficeEntry> staying = [];
        foreach (var entry in entries)
        {
            if (staying.Find(earlier => holder.HasTwice(earlier.Data, entry.Data)) is { } same)
            {
                same.Change(holder.Unite(same.Data, entry.Data));
                database.Remove(entry);
            }
            else
            {
                entry.PassTo(keptId);
                staying.Add(entry);
            }
        }
    }
}
