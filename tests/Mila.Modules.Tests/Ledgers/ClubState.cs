using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Statements.Domain;

namespace Mila.Modules.Tests.Ledgers;

/// <summary>What Mila says of the money at one moment.</summary>
internal sealed record ClubState(
    Dictionary<Guid, MemberFee> Fees, List<Debit> Debits, IReadOnlyList<RunSummary> Runs, List<BankLine> BookedLines)
{
    public static async Task<ClubState> ReadAsync(TestClub club, Treasurer treasurer)
    {
        Dictionary<Guid, MemberFee> fees = [];
        foreach (var id in treasurer.Members)
        {
            fees[id] = await club.FeeAsync(id);
        }

        return new(fees, await treasurer.DebitsAsync(), await treasurer.RunsAsync(), await treasurer.BookedLinesAsync());
    }

    public IEnumerable<Payment> Payments => Fees.Values.SelectMany(fee => fee.Payments);

    /// <summary>What reversals have left of a payment.</summary>
    public decimal LeftOf(Guid? receiptId) => Payments.Where(line => line.ReceiptId == receiptId).Sum(line => line.Amount);
}
