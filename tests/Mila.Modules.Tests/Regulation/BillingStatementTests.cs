using Mila.MembershipFees.Fees.Application.Billing;

namespace Mila.Modules.Tests.Regulation;

/// <summary>Counts the queries of the billing job.</summary>
public sealed class BillingStatementTests : RegulationTest
{
    [Fact]
    public async Task Twenty_households_are_billed_with_no_more_queries_than_two()
    {
        await AddRegulationAsync();
        await AddHouseholdsAsync(2);
        var withTwo = await CountAsync("2026-01-01");

        await AddHouseholdsAsync(18);
        var withTwenty = await CountAsync("2027-01-01");

        Assert.InRange(withTwenty, 5, withTwo);
    }

    [Fact]
    public async Task With_nothing_due_the_job_checks_the_clock_and_reads_one_index()
    {
        await AddRegulationAsync();
        await AddHouseholdsAsync(2);
        await CallAsync("POST billing-runs?until=2026-01-01");

        Assert.InRange(await CountAsync("2025-12-31"), 1, 5);
    }

    private async Task AddRegulationAsync()
    {
        var type = await TypeAsync("All", 70, new { is_default = true, further_amounts = new[] { 40 } });
        await CreateAsync("family-ceilings", new { name = "Family", amount = 100, fee_type_ids = new[] { type }, children_until = 18 });
    }

    private async Task AddHouseholdsAsync(int count)
    {
        for (var index = 0; index < count; index++)
        {
            var parent = await MemberAsync("Ilka Brandhoff");
            await Club.AddHouseholdAsync(parent, [parent], [await MemberAsync("Mia Brandhoff", born: "2015-01-01")]);
        }
    }

    private async Task<int> CountAsync(string day)
    {
        Club.SetTime($"{day} 12:00");
        return (await Club.Log.StatementsOfAsync(() => Club.SendAsync(new GenerateCycles())))
            .Count(statement => statement.Contains("SELECT", StringComparison.Ordinal));
    }
}
