using Mila.Membership.Import.Application;
using Mila.Membership.Import.Domain;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.Modules.Tests.Import.Fees;

/// <summary>A club in 2025 whose members need no e-mail address.</summary>
public abstract class MoneyImportTest : ImportTest
{
    internal static ImportOptions OnPage { get; } = new() { IsOnPage = true };

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await AllowSharedEmailAsync();
    }

    internal static ImportOptions Answering(ImportOptions options, params string[] answers) =>
        options with { Answers = ImportOptions.ParseAnswers(answers).Value };

    /// <summary>For each member, by first name: what is open, less their credit.</summary>
    internal static Task<List<string>> BalancesOfAsync(TestClub club) => club.QueryAsync<string>(
        """
        SELECT first_name || ' ' || trim_scale(
            (SELECT coalesce(sum(amount - paid_amount), 0) FROM fees.items WHERE member_id = m.id AND status = 'unpaid')
            - (SELECT coalesce(sum(amount), 0) FROM fees.payments WHERE member_id = m.id AND item_id IS NULL))
        FROM membership.members m ORDER BY first_name
        """);

    /// <summary>For each member, by first name: what their cycles of a year come to.</summary>
    internal static Task<List<string>> FeesOfAsync(TestClub club, int year) => club.QueryAsync<string>(
        $"""
        SELECT first_name || ' ' || trim_scale(
            (SELECT coalesce(sum(amount), 0) FROM fees.items WHERE member_id = m.id AND extract(year FROM cycle_start) = {year}))
        FROM membership.members m ORDER BY first_name
        """);

    internal static void AssertWarns(ImportOutcome outcome, string words) => Assert.Contains(
        outcome.Remarks.Where(group => group.Severity == Severity.Money).SelectMany(group => group.Lines),
        line => line.Text.Contains(words, StringComparison.Ordinal));

    internal Task<List<string>> BalancesAsync() => BalancesOfAsync(Club);

    internal Task<List<string>> FeesAsync(int year = 2025) => FeesOfAsync(Club, year);

    internal Task<List<string>> ItemsAsync() => Club.QueryAsync<string>(
        """
        SELECT concat_ws(' ', first_name, coalesce(to_char(cycle_start, 'YYYY'), cause), trim_scale(amount), status)
        FROM fees.items JOIN membership.members m ON m.id = member_id ORDER BY first_name, cycle_start, amount
        """);

    internal Task<List<string>> TypesAsync() =>
        Club.QueryAsync<string>("SELECT concat_ws(' ', name, trim_scale(amount), interval) FROM fees.fee_types ORDER BY name");

    internal Task<FeeType> AddTypeAsync(string name, decimal amount, bool isDefault = false) =>
        Club.SendAsync(new SaveFeeType(null, new(name, amount, Interval.Yearly) { IsDefault = isDefault }));

    internal Task<UndoReport> UndoAsync(ImportOutcome import) => Club.SendAsync(new UndoImport(import.Id!.Value));

    internal async Task<Guid> IdOfAsync(string firstName) =>
        Assert.Single(await Club.QueryAsync<Guid>($"SELECT id FROM membership.members WHERE first_name = '{firstName}'"));

    internal async Task BillInAsync(int year)
    {
        Club.SetTime($"{year}-01-02 12:00");
        Assert.Equal(0, (await Club.RunAsync("fees", "generate")).ExitCode);
    }
}
