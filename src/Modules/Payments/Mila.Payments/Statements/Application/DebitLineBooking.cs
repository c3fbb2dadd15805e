using MediatR;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Statements.Domain;

namespace Mila.Payments.Statements.Application;

/// <summary>Books lines that collect or return debits, and then has the ledgers and mandates follow all of them at once.</summary>
internal sealed class DebitLineBooking(DebitBooking booking)
{
    private readonly List<Debit> _collected = [];
    private readonly List<Debit> _returned = [];

    // A bank may report one debit twice, in camt.054 and in camt.053. The second line then books nothing.
    public Result<Unit> Collect(BankLine line, MatchReason reason, IEnumerable<Debit> credited)
    {
        var pending = credited.Where(debit => debit.Status == DebitStatus.Pending).ToList();
        pending.ForEach(debit => Collect(debit, line.BookedOn));
        return line.BookForDebits(reason, pending);
    }

    public Result<Unit> Return(BankLine line, MatchReason reason, Debit debit)
    {
        if (debit.Status == DebitStatus.Returned)
        {
            return line.BookForDebits(reason, []);
        }

        if (debit.Status == DebitStatus.Pending)
        {
            Collect(debit, line.BookedOn);
        }

        // What the line takes beyond the debit is the banks' charge.
        var returned = debit.Return(line.ReturnCode ?? ReturnReason.NotGiven, charge: -line.Amount - debit.Amount);
        if (returned.Failed)
        {
            return returned;
        }

        _returned.Add(debit);
        return line.BookForDebits(reason, [debit]);
    }

    public async Task RecordAsync(CancellationToken cancellation)
    {
        await booking.RecordCollectedAsync(_collected, cancellation);
        await booking.RecordReturnedAsync(_returned, cancellation);
    }

    private void Collect(Debit debit, DateOnly on)
    {
        debit.Collect(on).ThrowIfFailed();
        _collected.Add(debit);
    }
}
