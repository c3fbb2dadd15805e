using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Donations.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Donations.Application;

/// <summary>Receipts follow a merge. A receipt must be kept, even a cancelled one, and with it whom it was for.</summary>
internal sealed class FollowDonors(BookkeepingDbContext database)
    : IEventHandler<MembersMerged>, IEventHandler<MemberDeleted>, IEventHandler<ContactChanged>
{
    public async Task Handle(EventBatch<MembersMerged> notification, CancellationToken cancellationToken)
    {
        foreach (var merge in notification.Events)
        {
            var (keptId, goneId) = (merge.Kept.Id, merge.Gone.Id);
            await database.Set<DonationReceipt>().Where(receipt => receipt.DonorId == goneId)
                .ExecuteUpdateAsync(set => set.SetProperty(receipt => receipt.DonorId, keptId), cancellationToken);
        }
    }

    public Task Handle(EventBatch<MemberDeleted> notification, CancellationToken cancellationToken) =>
        RefuseAsync(DeletedPeople.In(notification), cancellationToken);

    public Task Handle(EventBatch<ContactChanged> notification, CancellationToken cancellationToken) =>
        RefuseAsync(DeletedPeople.In(notification), cancellationToken);

    private async Task RefuseAsync(Dictionary<Guid, string> deleted, CancellationToken cancellation)
    {
        Guid[] ids = [.. deleted.Keys];
        var theirs = database.Set<DonationReceipt>().AsNoTracking().Where(receipt => ids.Contains(receipt.DonorId));
        if (ids.Length > 0 && await theirs.OrderBy(receipt => receipt.Id).FirstOrDefaultAsync(cancellation) is { } found)
        {
            throw new RuleViolationException(Error.Conflict("has_donation_receipts", Phrase.Of(
                "{0} has donation receipt {1}, which the club must keep. Instead of deleting, an admin can erase their personal data.",
                deleted[found.DonorId],
                found.Number)));
        }
    }
}
