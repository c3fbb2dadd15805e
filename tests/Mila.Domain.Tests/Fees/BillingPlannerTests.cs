using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Privacy;
using static Mila.Domain.Tests.Fees.TestFee;

namespace Mila.Domain.Tests.Fees;

/// <summary>The member has the cycles 2023 to 2025, of which 2024 is paid.</summary>
public sealed class BillingPlannerTests
{
    private readonly TestFee _fee = new TestFee().Join("2023-01-01");

    public BillingPlannerTests() => _fee.Pay(120, "2024");

    private BillingPlanner Planner => _fee.Billing.Planner;

    [Theory]
    [InlineData("2025-12-31", "")]
    [InlineData("2026-01-01", "add 2026")]
    [InlineData("2027-03-01", "add 2026, add 2027")]
    public void Due_cycles_are_added(string today, string plan)
    {
        _fee.Today = Day(today);

        Assert.Equal(plan, Describe(Planner.DueAfter(Day("2025-12-31"))));
    }

    [Theory]
    [InlineData("2025-01-01", "")]
    [InlineData("2024-12-31", "remove 2025")]
    [InlineData("2023-06-30", "remove 2025")]
    public void An_exit_removes_the_untouched_cycles_after_it(string exit, string plan)
    {
        _fee.Billing.Member.Follow(new() { MemberNumber = "1", JoinDate = Day("2023-01-01"), ExitDate = Day(exit) });

        Assert.Equal(plan, Describe(Planner.WithoutCyclesAfterEnd()));
    }

    [Theory]
    [InlineData("2021-07-01", "add 2021, add 2022")]
    [InlineData("2023-12-31", "")]
    [InlineData("2025-01-01", "remove 2023")]
    public void A_moved_start_adds_or_removes_the_cycles_between(string start, string plan)
    {
        _fee.Fee.MoveStart(Day(start), isManual: true);

        Assert.Equal(plan, Describe(Planner.AfterStartMovedFrom(Day("2023-01-01"))));
    }

    [Fact]
    public void A_new_type_reprices_only_the_running_cycle()
    {
        _fee.TypeChange.AtOnce(_fee.Type(60)).ThrowIfFailed();

        Assert.Equal("reprice 2025 to 60.00", Describe(Planner.AfterTypeChanged()));
    }

    [Fact]
    public void Regenerating_reprices_every_untouched_cycle()
    {
        _fee.TypeChange.AtOnce(_fee.Type(60)).ThrowIfFailed();

        Assert.Equal("reprice 2023 to 60.00, reprice 2025 to 60.00", Describe(Planner.Regenerated()));
    }

    [Fact]
    public void Planning_past_a_birthday_changes_neither_the_fee_nor_its_cycles()
    {
        var fee = new TestFee { Born = "2007-08-01" };
        fee.Join("2025-01-01", fee.Type(40, untilAge: 18, successor: fee.Type())).Today = Day("2027-01-01");

        var plan = fee.Billing.Planner.Regenerated();

        Assert.Equal(("add 2026, add 2027", "2025", 1), (Describe(plan), fee.Periods, fee.Fee.ScheduleTypeIds.Length));
        Assert.Empty(fee.Fee.TakeEvents());
    }

    private static string Describe(BillingPlan plan) => string.Join(
        ", ",
        [
            .. plan.Add.Select(cycle => $"add {cycle.Period.Name}"),
            .. plan.Remove.Select(cycle => $"remove {cycle.Period.Name}"),
            .. plan.Reprice.Where(each => each.Rate != each.Cycle.Rate)
                .Select(each => $"reprice {each.Cycle.Period.Name} to {Money.ToWire(each.Rate.Amount)}"),
        ]);
}
