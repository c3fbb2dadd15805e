using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Reports.Application;

internal sealed class SumLedgersHandler(MembershipFeesDbContext database) : IHandler<SumLedgers, LedgerSums>
{
    public async Task<Result<LedgerSums>> Handle(SumLedgers request, CancellationToken cancellationToken)
    {
        var received = await database.Payments
            .Where(line => line.Method != PaymentMethod.Credit && line.Method != PaymentMethod.BeforeMove)
            .GroupBy(line => line.ReceiptId)
            .Select(lines => new { PaidOn = lines.Min(line => line.PaidOn), Left = lines.Sum(line => line.Amount) })
            .Where(receipt => receipt.PaidOn >= request.From && receipt.PaidOn <= request.Until)
            .SumAsync(receipt => receipt.Left, cancellationToken);

        // What is open today, with later payments and returned debits counted back. A payment that was undone has never paid.
        var open = await database.Database.SqlQuery<OpenSum>(
            $"""
            WITH later AS (
                SELECT item_id, sum(amount) AS amount FROM fees.payments line
                WHERE paid_on > {request.Until}
                    AND ((method = {PaymentMethod.DirectDebit.WireName()} AND note IS NOT NULL) OR NOT EXISTS (
                        SELECT FROM fees.payments first WHERE first.receipt_id = line.receipt_id AND first.paid_on <= {request.Until}))
                GROUP BY item_id)
            SELECT coalesce(sum(open), 0) AS amount, count(DISTINCT member_id)::int AS members
            FROM (SELECT item.member_id, item.amount - item.paid_amount + coalesce(later.amount, 0) AS open
                  FROM fees.items item LEFT JOIN later ON later.item_id = item.id
                  WHERE item.due_on <= {request.Until} AND item.status <> {ItemStatus.Suspended.WireName()}
                      AND NOT item.is_paid_before_move) items
            WHERE open > 0
            """).ToListAsync(cancellationToken);
        return new LedgerSums(received, open[0].Amount, open[0].Members);
    }

    private sealed record OpenSum(decimal Amount, int Members);
}
