using Microsoft.EntityFrameworkCore;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Refunds.Domain;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.BookFeed;

/// <summary>Names the entries that a change bears on. The books hear of them a round later, when lines and debits have followed.</summary>
internal sealed class AnnounceChangedEntries(PaymentsDbContext database, KeptDetails kept, UnitOfWork unitOfWork) :
    IEventHandler<EntriesSeen>,
    IEventHandler<BankLineChanged>,
    IEventHandler<PaymentTakenBack>,
    IEventHandler<DebitChanged>,
    IEventHandler<RefundChanged>
{
    public Task Handle(EventBatch<EntriesSeen> notification, CancellationToken cancellationToken)
    {
        if (kept.From is not null)
        {
            unitOfWork.Raise(new StatementEntriesChanged([.. notification.Events.SelectMany(seen => seen.EntryIds)]));
        }

        return Task.CompletedTask;
    }

    public Task Handle(EventBatch<BankLineChanged> notification, CancellationToken cancellationToken)
    {
        Guid[] ids = [.. notification.Events.Select(changed => changed.LineId)];
        return AnnounceAsync(database.BankLines.Where(line => ids.Contains(line.Id)), cancellationToken);
    }

    public Task Handle(EventBatch<PaymentTakenBack> notification, CancellationToken cancellationToken)
    {
        Guid[] ids = [.. notification.Events.Select(taken => taken.ReceiptId)];
        return AnnounceAsync(database.BankLines.Where(line => line.ReceiptIds.Any(id => ids.Contains(id))), cancellationToken);
    }

    // With every other step of a debit, its line changes too.
    public Task Handle(EventBatch<DebitChanged> notification, CancellationToken cancellationToken)
    {
        Guid[] ids =
        [
            .. notification.Events.Where(changed => changed.Step is DebitStep.TakenBack or DebitStep.BookedAgain or DebitStep.ReturnUndone)
                .Select(changed => changed.DebitId),
        ];
        return ids.Length == 0
            ? Task.CompletedTask
            : AnnounceAsync(database.BankLines.Where(line => line.DebitIds.Any(id => ids.Contains(id))), cancellationToken);
    }

    public Task Handle(EventBatch<RefundChanged> notification, CancellationToken cancellationToken) => AnnounceAsync(
        database.BankLines.Where(line =>
            line.Amount < 0 && (EF.Functions.ILike(line.Purpose!, "%REFUND%") || EF.Functions.ILike(line.ReferenceText!, "%REFUND%"))),
        cancellationToken);

    private async Task AnnounceAsync(IQueryable<BankLine> lines, CancellationToken cancellation)
    {
        if (kept.From is not { } from)
        {
            return;
        }

        var ids = await lines.Where(line => line.BookedOn >= from).Select(line => line.EntryId ?? line.Id).ToListAsync(cancellation);
        if (ids.Count > 0)
        {
            unitOfWork.Raise(new StatementEntriesChanged(ids));
        }
    }
}
