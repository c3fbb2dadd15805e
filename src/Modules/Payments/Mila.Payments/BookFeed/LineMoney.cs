using System.Text.RegularExpressions;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Refunds.Domain;
using Mila.Payments.Statements.Domain;

namespace Mila.Payments.BookFeed;

/// <summary>Tells how much of a line the ledgers know of, and for whom.</summary>
/// <param name="left">What is left of each transfer's payments.</param>
/// <param name="refunds">Those that are ordered.</param>
internal sealed partial class LineMoney(IReadOnlyDictionary<Guid, decimal> left, Dictionary<Guid, Debit> debits, List<Refund> refunds)
{
    private readonly ILookup<string, Refund> _byOwnId = refunds.ToLookup(refund => BankNumbers.Compact(refund.EndToEndId));

    private readonly ILookup<string, Refund> _byFileId =
        refunds.ToLookup(refund => BankNumbers.Compact(refund.EndToEndId[..refund.EndToEndId.LastIndexOf('-')]));

    /// <returns>The id of the refund, or else of the refund file, that money going out quotes.</returns>
    public static string? RefundIdIn(BankLine line) => line.Amount < 0 && line.Status != LineStatus.Booked
        ? RefundIds().Matches(BankNumbers.Compact(line.Payment.AllText)).Select(id => id.Value).MaxBy(id => id.Length)
        : null;

    public IEnumerable<FeeMoney> FeesOf(BankLine line)
    {
        if (line.Status != LineStatus.Booked)
        {
            return RefundsOf(line).Select(refund => new FeeMoney(refund.PayerId, null, -refund.Amount));
        }

        // A debit that comes back stays in the entry that credited it, since the return is an entry of its own.
        var ofDebits = DebitsOf(line).Select(debit =>
            new FeeMoney(debit.PayerId, debit.ReceiptId, Math.Sign(line.Amount) * (debit.Amount - debit.TakenBackAmount), debit.Id));
        var ofTransfers = line.MemberIds.Zip(line.ReceiptIds, (payerId, id) => new FeeMoney(payerId, id, left.GetValueOrDefault(id)));
        return ofDebits.Concat(ofTransfers).Where(money => money.Amount != 0);
    }

    public decimal BankChargesOf(BankLine line) => line is { Status: LineStatus.Booked, Amount: < 0, DebitIds.Length: > 0 }
        ? line.Amount + DebitsOf(line).Sum(debit => debit.Amount)
        : 0;

    [GeneratedRegex("REFUND[0-9A-F]{20}([0-9]{7})?")]
    private static partial Regex RefundIds();

    private IEnumerable<Debit> DebitsOf(BankLine line) => line.DebitIds.Where(debits.ContainsKey).Select(id => debits[id]);

    private List<Refund> RefundsOf(BankLine line)
    {
        List<Refund> quoted = RefundIdIn(line) is { } id ? [.. _byOwnId[id], .. _byFileId[id]] : [];
        return quoted.Sum(refund => refund.Amount) == -line.Amount ? quoted : [];
    }
}
