using MediatR;
using Microsoft.Extensions.DependencyInjection;
using Mila.Membership.Register.Application.Members;
using Mila.MembershipFees.Reports.Application;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Modules.Tests.Regulation;

/// <summary>It is 24 December 2025. The member pays 120.00 a year, and has paid 2025.</summary>
public sealed class BillingAheadTests : RegulationTest
{
    private Guid _type;
    private Guid _member;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        _type = await TypeAsync("Adults", 120, new { is_default = true });
        _member = await MemberAsync("Ilka Brandhoff");
        await PayAsync(_member, 120);
        await MandateAsync(_member);
        await OnAsync("2025-12-24");
    }

    [Fact]
    public async Task Billing_ahead_twice_and_the_job_afterwards_bill_once()
    {
        var first = await Club.RunAsync("fees", "generate", "--until", "2026-01-01");
        var second = await CallAsync("POST billing-runs?until=2026-06-30");
        var job = await OnAsync("2026-01-01");

        Assert.Equal((0, "0", "0", "120.00, 120.00"), (first.ExitCode, second["cycles"], job["cycles"], await CyclesAsync(_member)));
    }

    [Fact]
    public async Task More_than_a_year_ahead_is_refused() =>
        Assert.Contains("24 Dec 2026", await RefusalAsync("POST billing-runs?until=2026-12-25"));

    [Fact]
    public async Task A_cycle_billed_ahead_is_not_yet_due_and_follows_prices_types_and_exits()
    {
        await CallAsync("POST billing-runs?until=2026-01-01");
        Assert.Equal(new(0, 0, 0, 120), (await Club.SendAsync(new ListOpenAmounts(new()))).Total);

        await CallAsync($"PATCH fee-types/{_type}", new { amount = 130, due_month = 3 });
        Assert.Equal(("130.00", "2026-03-01"), (await AmountsAsync(2026, _member), await CyclesAsync(_member, "due_on", 2026)));

        await CallAsync(
            $"PUT members/{_member}/fee", new { planned_fee_type_id = await TypeAsync("Monthly", 11, new { interval = "monthly" }) });
        Assert.Equal("11.00", await AmountsAsync(2026, _member));

        await LeaveAsync(_member, "2025-12-31");
        Assert.Equal("", await AmountsAsync(2026, _member));
    }

    [Fact]
    public async Task A_run_bills_only_what_is_due_by_its_date()
    {
        await CallAsync(
            $"POST members/{_member}/fees",
            new { fee_type_id = await TypeAsync("Later", 50, new { due_month = 3 }), since = "2026-01-01" });

        await RunAsync("2026-01-15");

        Assert.Equal("120.00", await AmountsAsync(2026, _member));
    }

    [Fact]
    public async Task A_cancelled_run_leaves_its_cycles_untouched_and_they_catch_up_with_the_price()
    {
        var run = await RunAsync("2026-01-15");
        await CallAsync($"PATCH fee-types/{_type}", new { amount = 130 });
        Assert.Equal("120.00", await AmountsAsync(2026, _member));

        await CallAsync($"POST debit-runs/{run}/cancel");
        Assert.Equal("130.00", await AmountsAsync(2026, _member));

        await LeaveAsync(_member, "2025-12-31");
        Assert.Equal("", await AmountsAsync(2026, _member));
    }

    [Fact]
    public async Task An_exit_names_the_cycle_in_a_run_and_no_credit_pays_it_once_that_is_cancelled()
    {
        var run = await RunAsync("2026-01-15");
        await PayAsync(_member, 30);
        await using var scope = (await Club.ServicesAsync()).CreateScopeFor(Actor.Console);

        await scope.ServiceProvider.GetRequiredService<ISender>()
            .Send(new UpdateMember(_member, new() { ExitDate = new DateOnly(2025, 12, 31) }));
        await CallAsync($"POST debit-runs/{run}/cancel");

        var said = Assert.Single(scope.ServiceProvider.GetRequiredService<Consequences>().All).Description.ToString();
        Assert.StartsWith("Ilka Brandhoff, Adults 2026: €120.00 is no longer owed", said);
        Assert.Equal(("", "0.00 open, 30.00 credit"), (await AmountsAsync(2026, _member), await BalanceAsync(_member)));
    }
}
