namespace Mila.Bookkeeping.Donations.Domain;

internal static class GiftNetting
{
    /// <summary>
    /// A returned debit lessens that very debit, also in the year before. Other money that went back is taken off the latest that the
    /// same person had paid by then, gifts and fees apart.
    /// </summary>
    /// <returns>Those of which something is left, oldest first.</returns>
    public static List<Gift> Net(IEnumerable<Gift> movements)
    {
        var byDebit = movements.ToLookup(gift => gift.DebitId);
        var collected = byDebit.Where(debit => debit.Key is not null).SelectMany(NetOfOneDonor);

        // Nobody can tell whose gift a refund without a name takes back.
        var byDonor = collected.Concat(byDebit[null]).GroupBy(gift => (Donor: gift.DonorId ?? gift.PartId, gift.IsFee));
        var left = byDonor.SelectMany(NetOfOneDonor);
        return [.. left.OrderBy(gift => gift.Day).ThenBy(gift => gift.EntryNumber).ThenBy(gift => gift.PartId)];
    }

    private static Stack<Gift> NetOfOneDonor(IEnumerable<Gift> movements)
    {
        Stack<Gift> paid = [];
        var inOrder = movements.OrderBy(gift => gift.Day).ThenBy(gift => gift.Amount < 0).ThenBy(gift => gift.EntryNumber)
            .ThenBy(gift => gift.PartId);
        foreach (var movement in inOrder)
        {
            if (movement.Amount > 0)
            {
                paid.Push(movement);
                continue;
            }

            var back = -movement.Amount;
            while (back > 0 && paid.TryPop(out var latest))
            {
                if (latest.Amount > back)
                {
                    paid.Push(latest with { Amount = latest.Amount - back });
                }

                back -= latest.Amount;
            }
        }

        return paid;
    }
}
