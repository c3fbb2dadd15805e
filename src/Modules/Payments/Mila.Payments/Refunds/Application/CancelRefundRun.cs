using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Application;
using Mila.Payments.Infrastructure;
using Mila.Payments.Refunds.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Refunds.Application;

/// <summary>For a file that the bank has not carried out: its money is credit again, and pays what has fallen due since.</summary>
internal sealed record CancelRefundRun(Guid Id) : ICommand
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class CancelRefundRunHandler(PaymentsDbContext database, ISender sender, Consequences consequences, ClubClock clock)
    : IHandler<CancelRefundRun>
{
    private static readonly Effect NotRestored = new("refunds_not_restored", (_, sum) => Phrase.Of(
        "{0:C} cannot become credit again, since those who held it have been deleted.", sum));

    public async Task<Result<Unit>> Handle(CancelRefundRun request, CancellationToken cancellationToken)
    {
        if (await database.RefundRuns.FindAsync([request.Id], cancellationToken) is not { } run)
        {
            return RefundRun.NotFound;
        }

        var cancelled = run.Cancel(await database.Refunds.Where(refund => refund.RunId == run.Id).ToListAsync(cancellationToken));
        if (cancelled.Failed)
        {
            return cancelled.Errors[0];
        }

        if (run.ExecuteOn < clock.Today)
        {
            consequences.Warn("refunds_due", Phrase.Of(
                "The transfers were due on {0:d}. If the bank has made them, the payers get their credit twice.", run.ExecuteOn));
        }

        // A pay-out's balance is negative.
        var ids = cancelled.Value.ConvertAll(refund => refund.Id);
        var balances = (await sender.Send(new GetReceiptBalances(ids), cancellationToken)).Value;
        var lost = cancelled.Value.Select(refund => refund.Amount + balances.GetValueOrDefault(refund.Id)).Where(sum => sum > 0).ToList();
        consequences.Add(NotRestored, lost.Count, lost.Sum());
        return await sender.Send(new ReverseReceipts(ids.ConvertAll(id => new Reversal(id))), cancellationToken);
    }
}
