using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Statements.Application;

/// <summary>A transfer of which nothing is left in the ledgers waits again: its money is still in the bank.</summary>
internal sealed class FollowPaymentsOfLines(PaymentsDbContext database, ISender sender, Consequences consequences, ClubClock clock)
    : IEventHandler<PaymentTakenBack>
{
    public static Effect Waiting { get; } = new("lines_waiting", (count, sum) => Phrase.Count(
        count,
        "{0} entry of a bank statement, {1:C}, waits to be assigned again.",
        "{0} entries of bank statements, together {1:C}, wait to be assigned again.",
        sum));

    public async Task Handle(EventBatch<PaymentTakenBack> notification, CancellationToken cancellationToken)
    {
        Guid[] receiptIds = [.. notification.Events.Select(taken => taken.ReceiptId).Distinct()];
        var lines = await database.BankLines
            .Where(line => line.Status == LineStatus.Booked && line.ReceiptIds.Any(id => receiptIds.Contains(id)))
            .ToListAsync(cancellationToken);
        if (lines.Count == 0)
        {
            return;
        }

        Guid[] ofLines = [.. lines.SelectMany(line => line.ReceiptIds)];
        var balances = (await sender.Send(new GetReceiptBalances(ofLines), cancellationToken)).Value;
        foreach (var line in lines.Where(line => !line.ReceiptIds.Any(balances.ContainsKey)))
        {
            line.BeginReview(clock.Now);
            line.Unbook(new(MatchReason.TakenBack)).ThrowIfFailed();
            consequences.Add(Waiting, 1, line.Amount);
        }
    }
}
