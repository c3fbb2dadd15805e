using MediatR;

namespace Mila.MembershipFees.Domain;

// The mark of an open debit run.
internal sealed partial class FeeAccount
{
    /// <returns>What the cycle has open; nothing if it is not free to be collected.</returns>
    public decimal Reserve(Guid cycleId, string run)
    {
        var cycle = History.Find(cycle => cycle.Id == cycleId && cycle.IsPayable);
        cycle?.Reserve(run);
        return cycle?.Rest ?? 0;
    }

    public void Release(Guid cycleId) => History.Find(cycle => cycle.Id == cycleId)?.Reserve(null);

    /// <summary>Money that the bank reports. A direct debit ends the reservation of the cycles that it was for.</summary>
    public Result<Unit> ReceiveCollected(IncomingMoney money, DateOnly today)
    {
        var meantFor = History.FindAll(cycle => money.CycleIds.Contains(cycle.Id));
        if (money.Method == PaymentMethod.DirectDebit)
        {
            meantFor.ForEach(cycle => cycle.Reserve(null));
        }

        return Receive(new(money.Amount, Dates.Earlier(money.On, today), money.Method) { Id = money.ReceiptId }, meantFor, today);
    }
}
