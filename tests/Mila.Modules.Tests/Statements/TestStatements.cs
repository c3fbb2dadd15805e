using System.Text;
using Mila.MembershipFees.Contracts;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;

namespace Mila.Modules.Tests.Statements;

/// <summary>What the tests of statements ask a club.</summary>
internal static class TestStatements
{
    public static async Task<List<BankLine>> LinesAsync(this TestClub club, LineState? state = null) =>
        [.. (await club.SendAsync(new ListBankLines(state, new(PageSize: int.MaxValue)))).Items.Select(shown => shown.Line)];

    public static async Task<List<Debit>> DebitsAsync(this TestClub club, Guid run) =>
        [.. (await club.SendAsync(new GetDebitRun(run, new(PageSize: int.MaxValue)))).Debits.Items.Select(named => named.Debit)];

    public static Task<StatementReport> ImportAsync(this TestClub club, string text) =>
        club.SendAsync(new ImportStatement(Encoding.UTF8.GetBytes(text)));

    public static async Task<IReadOnlyList<PersonWithPayer>> ImportMembersAsync(this TestClub club, string path)
    {
        var outcome = await club.RunAsync("members", "import", path);
        Assert.True(outcome.ExitCode == 0, outcome.Messages + outcome.Output);
        return await club.SendAsync(new GetEverybodyWithPayer());
    }

    /// <summary>What each payer owes; credit is negative. Those who are even are missing.</summary>
    public static async Task<Dictionary<Guid, decimal>> BalancesAsync(this TestClub club)
    {
        var open = (await club.SendAsync(new GetOpenItems())).Select(item => (item.PayerId, Amount: item.Outstanding));
        var credits = (await club.SendAsync(new GetCredits())).Select(credit => (credit.PayerId, Amount: -credit.Amount));
        return open.Concat(credits).AggregateBy(each => each.PayerId, 0m, (sum, each) => sum + each.Amount).ToDictionary();
    }
}
