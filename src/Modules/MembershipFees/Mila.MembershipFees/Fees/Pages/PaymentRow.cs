using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Fees.Pages;

/// <summary>A line of the payment history as the member's page shows it.</summary>
/// <param name="CanBeTakenBack">It carries the button for what is left of its payment.</param>
internal sealed record PaymentRow(Payment Line, Phrase Label, bool CanBeTakenBack)
{
    /// <summary>Newest first. Of the two lines that move credit to an item, it takes the item's.</summary>
    public static IEnumerable<PaymentRow> Of(IReadOnlyList<Payment> lines)
    {
        var shown = lines.Where(line => line.ItemId is not null || !line.IsFromCredit).ToList();
        var byReceipt = shown.ToLookup(line => line.ReceiptId);
        return shown.Select(line => Of(line, [.. byReceipt[line.ReceiptId]])).Reverse();
    }

    private static PaymentRow Of(Payment line, List<Payment> receipt)
    {
        if (line is { IsPassedOn: true, Amount: < 0 })
        {
            return new(line, Phrase.Of("Passed on within the household"), CanBeTakenBack: false);
        }

        var isPayOut = receipt[0].Amount < 0;
        var booked = receipt.FindAll(each => Math.Sign(each.Amount) == Math.Sign(receipt[0].Amount));
        if (!booked.Contains(line))
        {
            return new(line, Phrase.Of("Taken back"), CanBeTakenBack: false);
        }

        var hasMoneyLeft = !line.IsFromCredit && receipt.Sum(each => each.Amount) != 0;
        var label = line.IsPassedOn ? Phrase.Of("Passed on within the household") : line.Method.Label();
        return new(line, isPayOut ? Phrase.Of("Paid back") : label, hasMoneyLeft && line == booked[^1]);
    }
}
