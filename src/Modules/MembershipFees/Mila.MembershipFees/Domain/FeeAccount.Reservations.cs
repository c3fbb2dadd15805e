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
}
