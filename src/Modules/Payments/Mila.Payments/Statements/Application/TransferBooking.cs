using MediatR;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;

namespace Mila.Payments.Statements.Application;

/// <summary>Books the transfers of an import as <see cref="TransferPlan"/> decides.</summary>
internal sealed class TransferBooking(
    PaymentsDbContext database, MatchingData data, LineEffects effects, LineAttempts attempts, ISender sender)
{
    public async Task BookAsync(List<BankLine> transfers, WorkingLines lines, CancellationToken cancellation)
    {
        if (transfers.Count == 0)
        {
            return;
        }

        var plan = await PlanAsync(transfers, lines, cancellation);
        var kept = await attempts.TakeAsync(
            plan.Overtaken, part => effects.TakeBackAsync(part.ConvertAll(each => each.Line), cancellation), cancellation);
        plan.Overtaken.FindAll(each => !kept.ContainsKey(each)).ForEach(each => each.Line.Unbook(each.Match).ThrowIfFailed());
        plan.Waiting.ForEach(each => each.Line.Wait(each.Match).ThrowIfFailed());

        var refused = await attempts.TakeAsync(
            plan.Proven, part => sender.Send(new BookReceipts([.. part.SelectMany(each => each.Receipts)]), cancellation), cancellation);
        foreach (var transfer in plan.Proven)
        {
            if (refused.TryGetValue(transfer, out var cause))
            {
                lines.Refuse(transfer.Line, transfer.Match, cause);
            }
            else
            {
                transfer.Line.BookAsTransfer(transfer.Match.Reason, transfer.Receipts).ThrowIfFailed();
            }
        }
    }

    private async Task<TransferPlan> PlanAsync(List<BankLine> transfers, WorkingLines lines, CancellationToken cancellation)
    {
        var from = transfers.Min(line => line.BookedOn);
        await lines.LoadAsync(
            database.BankLines.Where(line =>
                line.BookedOn >= from && line.ReceiptIds.Length > 0 && line.EntryId != null && line.ReviewedAt == null),
            cancellation);
        var later = lines.All.Where(line => line is { IsLeftToMila: true, ReceiptIds.Length: > 0 } && line.BookedOn >= from).ToList();

        var people = await data.PeopleAsync(cancellation);
        List<BankLine> judged = [.. transfers, .. later];
        var matcher = new TransferMatcher(
            people, await data.MandatesAsync(judged, cancellation), await data.AssignedByIbanAsync(judged, cancellation));
        var open = new OpenAmounts((await sender.Send(new GetOpenItems(), cancellation)).Value);
        var paid = later.Count == 0 ? [] : await CountAsUnpaidAsync(later, people, open, cancellation);
        return TransferPlan.Make(transfers, paid, matcher, open);
    }

    /// <returns>What each of the lines has paid.</returns>
    private async Task<Dictionary<BankLine, List<PayerShare>>> CountAsUnpaidAsync(
        List<BankLine> later, People people, OpenAmounts open, CancellationToken cancellation)
    {
        var left = (await sender.Send(new GetReceiptBalances([.. later.SelectMany(line => line.ReceiptIds)]), cancellation)).Value;
        var credits = (await sender.Send(new GetCredits(), cancellation)).Value.ToDictionary(each => each.PayerId, each => each.Amount);
        PayerShare ShareOf(Guid memberId, Guid receiptId) => new(people.PayerOf(memberId), left.GetValueOrDefault(receiptId));

        var paid = later.ToDictionary(line => line, line => line.MemberIds.Zip(line.ReceiptIds, ShareOf).ToList());
        foreach (var shares in paid.Values.SelectMany(shares => shares).GroupBy(share => share.PayerId))
        {
            open.AddBack(new(shares.Key, shares.Sum(share => share.Amount) - credits.GetValueOrDefault(shares.Key)));
        }

        return paid;
    }
}
