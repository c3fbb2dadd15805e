using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Refunds.Domain;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.BookFeed;

/// <summary>Puts an entry's lines together again, with what each has paid.</summary>
internal sealed class StatementEntryReader(PaymentsDbContext database, ISender sender)
    : IHandler<GetStatementEntries, IReadOnlyList<StatementEntry>>
{
    public async Task<Result<IReadOnlyList<StatementEntry>>> Handle(GetStatementEntries request, CancellationToken cancellationToken)
    {
        Guid[] ids = [.. request.EntryIds];
        var lines = await database.BankLines.AsNoTracking().OfEntries(ids)
            .Where(line => line.Reason != MatchReason.MayBeKnown && line.Reason != MatchReason.Repeated)
            .OrderBy(line => line.BookedOn)
            .ThenBy(line => line.Id)
            .ToListAsync(cancellationToken);
        var known = await database.KnownEntries.AsNoTracking().Where(entry => ids.Contains(entry.Id))
            .ToDictionaryAsync(entry => entry.Id, cancellationToken);
        var money = await LoadMoneyAsync(lines, cancellationToken);
        return lines.GroupBy(line => line.EntryOrOwnId)
            .Select(entry => EntryOf(entry.Key, [.. entry], known.GetValueOrDefault(entry.Key), money))
            .ToList();
    }

    private static StatementEntry EntryOf(Guid id, List<BankLine> lines, KnownEntry? known, LineMoney money)
    {
        var only = lines is [var one] ? one : null;
        return new(id, lines[0].BookedOn, lines.Sum(line => line.Amount))
        {
            Account = known?.Account,
            IsAccountByNumber = known?.Format?.StartsWith("mt940", StringComparison.Ordinal) == true,
            Party = BankNumbers.MaskedIn(only?.Name),
            PartyIban = only?.Iban,
            Purpose = BankNumbers.MaskedIn(only is null ? PurposeOfBatch(lines) : only.Purpose),
            Fees = [.. lines.SelectMany(money.FeesOf)],
            BankCharges = lines.Sum(money.BankChargesOf),
            Reversed = lines.Where(line => line.IsPaired).Sum(line => line.Amount),
            WaitingLineId = lines.Find(line => line.IsWaiting)?.Id,
            MayBeFee = lines.Exists(line => line.IsWaiting && (line.HasSuggestion || line.MustBeSeen)),
        };
    }

    // What a batch paid for members is in the ledgers. The rest is told here, so that it can be split.
    private static string? PurposeOfBatch(List<BankLine> lines)
    {
        var others = lines.Where(line => line.Status != LineStatus.Booked && (line.Name ?? line.Purpose) is not null)
            .Select(line => TypedText.Line($"{line.Name} {line.Purpose} ({Money.ToWire(Math.Abs(line.Amount))})"));
        return TypedText.Line(string.Join("; ", others)) ?? lines[0].Kind;
    }

    private async Task<LineMoney> LoadMoneyAsync(List<BankLine> lines, CancellationToken cancellation)
    {
        var booked = lines.FindAll(line => line.Status == LineStatus.Booked);
        Guid[] receiptIds = [.. booked.SelectMany(line => line.ReceiptIds)];
        Guid[] debitIds = [.. booked.SelectMany(line => line.DebitIds)];
        var left = receiptIds.Length == 0
            ? new Dictionary<Guid, decimal>()
            : (await sender.Send(new GetReceiptBalances(receiptIds), cancellation)).Value;
        Dictionary<Guid, Debit> debits = debitIds.Length == 0
            ? []
            : await database.Debits.AsNoTracking().Where(debit => debitIds.Contains(debit.Id))
                .ToDictionaryAsync(debit => debit.Id, cancellation);
        List<Refund> refunds = lines.Exists(line => LineMoney.RefundIdIn(line) is not null)
            ? await database.Refunds.AsNoTracking().Where(refund => refund.Status == RefundStatus.Ordered).ToListAsync(cancellation)
            : [];
        return new(left, debits, refunds);
    }
}
