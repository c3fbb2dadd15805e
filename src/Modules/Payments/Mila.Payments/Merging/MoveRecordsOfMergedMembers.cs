using Microsoft.EntityFrameworkCore;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Merging;

/// <summary>
/// Debits, refunds, reminders, invoices and bank lines pass to the one who stays. What they say is not changed, and the accounts that
/// Mila has learnt follow the bank lines.
/// </summary>
internal sealed class MoveRecordsOfMergedMembers(PaymentsDbContext database) : IEventHandler<MembersMerged>, IEventHandler<ItemReplaced>
{
    public async Task Handle(EventBatch<MembersMerged> notification, CancellationToken cancellationToken)
    {
        foreach (var merge in notification.Events)
        {
            await RefuseOpenRunAsync(merge, cancellationToken);
            await MoveAsync(merge.Kept.Id, merge.Gone.Id, cancellationToken);
        }
    }

    // So that the item which stays counts as reminded of, or as having come back. A list never names an item twice.
    public async Task Handle(EventBatch<ItemReplaced> notification, CancellationToken cancellationToken)
    {
        foreach (var (removedId, remainingId) in notification.Events)
        {
            await database.Database.ExecuteSqlAsync(
                $"""
                UPDATE payments.reminders
                SET item_ids = array_replace(item_ids, {removedId}, {remainingId}),
                    charge_ids = array_replace(charge_ids, {removedId}, {remainingId})
                WHERE {removedId} = ANY (item_ids) AND {remainingId} <> ALL (item_ids);
                UPDATE payments.debits SET item_ids = array_replace(item_ids, {removedId}, {remainingId})
                WHERE status = 'returned' AND {removedId} = ANY (item_ids) AND {remainingId} <> ALL (item_ids)
                """,
                cancellationToken);
        }
    }

    private async Task RefuseOpenRunAsync(MembersMerged merge, CancellationToken cancellation)
    {
        Guid[] both = [merge.Kept.Id, merge.Gone.Id];
        var open = await database.Debits.Where(debit => debit.Status == DebitStatus.Pending && both.Contains(debit.PayerId))
            .Join(database.Runs, debit => debit.RunId, run => run.Id, (debit, run) => new { debit.PayerId, run.Name })
            .FirstOrDefaultAsync(cancellation);
        if (open is not null)
        {
            var payer = open.PayerId == merge.Kept.Id ? merge.Kept : merge.Gone;
            throw new RuleViolationException(Error.Conflict(
                "open_run", Phrase.Of("{0} is in the open debit run “{1}”. Book or cancel it first.", payer.Data.DisplayName, open.Name)));
        }
    }

    // A booked line has one member for each of its payments, so only a line that has paid nothing may lose one.
    private Task<int> MoveAsync(Guid keptId, Guid goneId, CancellationToken cancellation) => database.Database.ExecuteSqlAsync(
        $"""
        UPDATE payments.debits SET payer_id = {keptId} WHERE payer_id = {goneId};
        UPDATE payments.debit_lines SET member_id = {keptId} WHERE member_id = {goneId};
        UPDATE payments.refunds SET payer_id = {keptId} WHERE payer_id = {goneId};
        UPDATE payments.invoices SET payer_id = {keptId} WHERE payer_id = {goneId};
        UPDATE payments.invoice_lines SET member_id = {keptId} WHERE member_id = {goneId};
        UPDATE payments.reminders SET payer_id = {keptId} WHERE payer_id = {goneId};
        UPDATE payments.reminders SET member_ids = array_replace(member_ids, {goneId}, {keptId}) WHERE {goneId} = ANY (member_ids);
        UPDATE payments.bank_lines
        SET member_ids = CASE WHEN cardinality(receipt_ids) = 0 AND {keptId} = ANY (member_ids)
            THEN array_remove(member_ids, {goneId}) ELSE array_replace(member_ids, {goneId}, {keptId}) END
        WHERE {goneId} = ANY (member_ids)
        """,
        cancellation);
}
