using Microsoft.EntityFrameworkCore;
using Mila.Membership.Documents.Domain;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Documents.Application;

/// <summary>Documents go with a deleted member or contact, pass on in a merge, and keep their owner from an import's undo.</summary>
internal sealed class FollowDocumentOwners(MembershipDbContext database, DocumentRemover remover, Consequences consequences)
    : IEventHandler<MemberDeleted>, IEventHandler<ContactChanged>, IEventHandler<MembersMerged>, IHandEnteredRecords
{
    private static readonly Effect Moved = new(
        "documents_moved", (count, _) => Phrase.Of("Documents that pass to the member who stays: {0:N0}.", count));

    public Phrase ReasonToKeep => Phrase.Of("Has got a document since the import.");

    public Task Handle(EventBatch<MemberDeleted> notification, CancellationToken cancellationToken) =>
        remover.RemoveOfAsync([.. notification.Events.Select(deleted => deleted.MemberId)], cancellationToken);

    public Task Handle(EventBatch<ContactChanged> notification, CancellationToken cancellationToken) => remover.RemoveOfAsync(
        [.. notification.Events.Where(changed => changed.After is null).Select(deleted => deleted.ContactId)], cancellationToken);

    public async Task Handle(EventBatch<MembersMerged> notification, CancellationToken cancellationToken)
    {
        foreach (var (keptId, goneId) in notification.Events.Select(merge => (merge.Kept.Id, merge.Gone.Id)))
        {
            var moved = await database.Set<Document>().Where(document => document.OwnerId == goneId)
                .ExecuteUpdateAsync(set => set.SetProperty(document => document.OwnerId, keptId), cancellationToken);
            consequences.Add(Moved, moved);
        }
    }

    public async Task<IReadOnlyList<Guid>> FindOwnersAsync(Guid[] personIds, CancellationToken cancellation) =>
        await database.Set<Document>().Where(document => personIds.Contains(document.OwnerId!.Value))
            .Select(document => document.OwnerId!.Value)
            .Distinct()
            .ToListAsync(cancellation);
}
