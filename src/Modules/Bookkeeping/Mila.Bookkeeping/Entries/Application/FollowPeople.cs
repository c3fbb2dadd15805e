using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Entries.Application;

/// <summary>Parts follow a merge. Someone who was named by hand cannot be deleted.</summary>
internal sealed class FollowPeople(BookkeepingDbContext database)
    : IEventHandler<MembersMerged>, IEventHandler<MemberDeleted>, IEventHandler<ContactChanged>
{
    public async Task Handle(EventBatch<MembersMerged> notification, CancellationToken cancellationToken)
    {
        foreach (var merge in notification.Events)
        {
            var (keptId, goneId) = (merge.Kept.Id, merge.Gone.Id);
            await database.Parts.Where(part => part.PersonId == goneId)
                .ExecuteUpdateAsync(set => set.SetProperty(part => part.PersonId, keptId), cancellationToken);
        }
    }

    public Task Handle(EventBatch<MemberDeleted> notification, CancellationToken cancellationToken) =>
        ForgetAsync(DeletedPeople.In(notification), cancellationToken);

    public Task Handle(EventBatch<ContactChanged> notification, CancellationToken cancellationToken) =>
        ForgetAsync(DeletedPeople.In(notification), cancellationToken);

    private async Task ForgetAsync(Dictionary<Guid, string> deleted, CancellationToken cancellation)
    {
        Guid[] ids = [.. deleted.Keys];
        var theirs = database.Parts.Where(part => ids.Contains(part.PersonId!.Value));
        if (ids.Length == 0 || !await theirs.AnyAsync(cancellation))
        {
            return;
        }

        var named = await (
            from part in theirs
            join entry in database.Entries on part.EntryId equals entry.Id
            where part.DonationReceiptId == null && part.Origin == PartOrigin.Hand && entry.CorrectedByNumber == null
            orderby entry.Number
            select new { part.PersonId, entry.Number }).FirstOrDefaultAsync(cancellation);
        if (named is not null)
        {
            throw new RuleViolationException(Error.Conflict("in_books", Phrase.Of(
                "Entry no. {1} of the books names {0}. Remove the name there, or have an admin erase their personal data instead.",
                deleted[named.PersonId!.Value],
                $"{named.Number}")));
        }

        await database.Entries.Where(entry => entry.Source == EntrySource.CashPayment && theirs.Any(part => part.EntryId == entry.Id))
            .ExecuteUpdateAsync(set => set.SetProperty(entry => entry.Party, (string?)null), cancellation);
        await theirs.ExecuteUpdateAsync(set => set.SetProperty(part => part.PersonId, (Guid?)null), cancellation);
    }
}
