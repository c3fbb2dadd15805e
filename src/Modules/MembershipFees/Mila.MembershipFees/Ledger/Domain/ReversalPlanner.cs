namespace Mila.MembershipFees.Ledger.Domain;

/// <summary>Which of one person's lines to take back so that a payment is gone and their credit stays at zero or above.</summary>
internal static class ReversalPlanner
{
    public static Result<List<Payment>> Plan(Guid receiptId, PaymentLines payments, IReadOnlyList<Item> items)
    {
        var lines = payments.LeftOfReceipt(receiptId);
        var reserved = items.Where(item => item.IsReserved).ToList();
        if (reserved.Find(item => lines.Exists(line => line.ItemId == item.Id)) is { } paidAndReserved)
        {
            return LedgerErrors.Reserved(paidAndReserved);
        }

        // Where the payment became credit that has been spent since, the newest items give it back.
        var missing = lines.Where(line => line.ItemId is null).Sum(line => line.Amount) - payments.Credit;
        var newestFirst = items.Where(item => !item.IsReserved).OldestFirst().Reverse();
        foreach (var spent in newestFirst.SelectMany(payments.LeftOn).Where(line => line.IsFromCredit))
        {
            if (missing <= 0)
            {
                break;
            }

            var amount = Math.Min(missing, spent.Amount);
            lines.Add(spent with { Amount = amount });
            missing -= amount;
        }

        if (missing <= 0)
        {
            return lines;
        }

        var holder = reserved.Find(item => payments.PaidFromCreditOn(item) > 0);
        return holder is null ? LedgerErrors.CreditPaidOut : LedgerErrors.Reserved(holder);
    }
}
