using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Reports.Application;

internal sealed class SumLedgersHandler(MembershipFeesDbContext database) : IHandler<SumLedgers, LedgerSums>
{
    public async Task<Result<LedgerSums>> Handle(SumLedgers request, CancellationToken cancellationToken)
    {
        var received = await database.Payments
            .Where(line => line.PaidOn >= request.From && line.PaidOn <= request.Until)
            .Where(line => line.Method != PaymentMethod.Credit && line.Method != PaymentMethod.BeforeMove)
            .SumAsync(line => line.Amount, cancellationToken);

        // What is open today, with the later payments and reversals counted back.
        var open = await database.Database.SqlQuery<OpenSum>(
            $"""
            SELECT coalesce(sum(open), 0) AS amount, count(DISTINCT member_id)::int AS members
            FROM (SELECT item.member_id, item.amount - item.paid_amount + coalesce(later.amount, 0) AS open
                  FROM fees.items item
                  LEFT JOIN (SELECT item_id, sum(amount) AS amount FROM fees.payments
                             WHERE paid_on > {request.Until} GROUP BY item_id) later ON later.item_id = item.id
                  WHERE item.due_on <= {request.Until} AND item.status <> {ItemStatus.Suspended.WireName()}
                      AND NOT item.is_paid_before_move) items
            WHERE open > 0
            """).SingleAsync(cancellationToken);
        return new LedgerSums(received, open.Amount, open.Members);
    }

    private sealed record OpenSum(decimal Amount, int Members);
}
