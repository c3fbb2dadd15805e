using Mila.MembershipFees.Contracts;
using Mila.MembershipFees.FeeTypes.Domain;
using static Mila.Domain.Tests.Fees.TestFee;

namespace Mila.Domain.Tests.Fees;

public sealed class BillingRulesTests
{
    private readonly TestFee _fee = new();

    [Theory]
    [InlineData("2024-03-15", "Yearly", "2024-01-01", "2025-01-01")]
    [InlineData("2024-03-15", "HalfYearly", "2024-01-01", "2024-07-01")]
    [InlineData("2024-03-15", "Quarterly", "2024-01-01", "2024-04-01")]
    [InlineData("2024-03-15", "Monthly", "2024-03-01", "2024-04-01")]
    [InlineData("2024-01-01", "Yearly", "2024-01-01", "2025-01-01")]
    [InlineData("2024-02-29", "Monthly", "2024-02-01", "2024-03-01")]
    public void The_fee_starts_with_the_joining_cycle_or_the_next(string joined, string interval, string included, string excluded)
    {
        foreach (var (include, start) in new[] { (true, included), (false, excluded) })
        {
            var fee = new TestFee { IncludeJoiningCycle = include };
            fee.Join(joined, fee.Type(interval: Enum.Parse<Interval>(interval)));

            Assert.Equal((Day(start), Day(start)), (fee.Fee.FeeStart!.Value, fee.Billing.Cycles[0].CycleStart));
        }
    }

    [Fact]
    public void February_ends_on_the_29th_in_a_leap_year() =>
        Assert.Equal(Day("2024-02-29"), Period.Holding(Day("2024-02-29"), Interval.Monthly).End);

    [Fact]
    public void A_fee_start_set_by_hand_is_kept_as_typed_and_bills_the_cycle_that_holds_it()
    {
        _fee.Join("2020-01-01", feeStart: "2024-08-10");
        _fee.CorrectJoin(Day("2019-01-01"));

        Assert.Equal((Day("2024-08-10"), "2024, 2025"), (_fee.Fee.FeeStart!.Value, _fee.Periods));
    }

    [Fact]
    public void A_member_of_1975_owes_nothing_before_the_billing_start()
    {
        _fee.BillingStart = "2024-05-01";

        Assert.Equal("2024, 2025", _fee.Join("1975-04-01").Periods);
    }

    [Fact]
    public void A_billing_start_set_afterwards_moves_nothing_until_it_is_applied_and_spares_touched_cycles()
    {
        _fee.Join("2021-04-01").Mark("2022", ItemStatus.Paid).ThrowIfFailed();
        _fee.BillingStart = "2025-01-01";
        _fee.BillOn("2025-06-16");
        Assert.Equal(5, _fee.Billing.Cycles.Count);

        _fee.Billing.ForgiveBefore(Day("2025-01-01"));

        Assert.Equal("2022, 2025", _fee.Periods);
    }

    [Theory]
    [InlineData("2024-04-01", "Q1 2024, Q2 2024")]
    [InlineData("2024-03-31", "Q1 2024")]
    public void Someone_who_has_left_owes_every_cycle_that_began_by_their_exit(string left, string periods) =>
        Assert.Equal(periods, _fee.Join("2024-01-10", _fee.Type(30, Interval.Quarterly), left).Periods);

    [Fact]
    public void Without_a_join_date_nothing_is_billed_until_there_is_one()
    {
        Assert.Empty(_fee.Join(null).Billing.Cycles);

        _fee.CorrectJoin(Day("2024-05-01"));

        Assert.Equal("2024, 2025", _fee.Periods);
    }

    [Fact]
    public void Joining_on_29_December_without_the_joining_cycle_owes_nothing_until_1_January()
    {
        var fee = new TestFee { IncludeJoiningCycle = false, Today = Day("2025-12-29") }.Join("2025-12-29");
        fee.BillOn("2025-12-31");
        Assert.Empty(fee.Billing.Cycles);

        fee.BillOn("2026-01-01");

        Assert.Equal("2026: 120.00 unpaid", fee.Cycles);
    }

    [Fact]
    public void A_cycle_of_nothing_counts_as_paid() => Assert.Equal("2025: 0.00 paid", _fee.Join("2025-01-01", _fee.Type(0)).Cycles);

    [Fact]
    public void A_deleted_cycle_never_comes_back_by_itself_but_regenerating_fills_the_gap()
    {
        _fee.Join("2023-01-01");
        _fee.Billing.DeleteCycle(_fee["2025"]).ThrowIfFailed();
        _fee.Billing.DeleteCycle(_fee["2023"]).ThrowIfFailed();
        _fee.Leave(Day("2023-06-30"));
        _fee.Leave(null);
        _fee.CorrectJoin(Day("2022-01-01"));
        _fee.BillOn("2026-01-01");
        Assert.Equal("2022, 2024, 2026", _fee.Periods);

        _fee.Member.Regenerate().ThrowIfFailed();

        Assert.Equal("2022, 2023, 2024, 2025, 2026", _fee.Periods);
    }

    [Fact]
    public void Billing_carries_on_after_a_cycle_made_by_hand()
    {
        _fee.Join("2025-01-01").Billing.AddCycle(Day("2026-03-01"), 99, null).ThrowIfFailed();
        Assert.Equal("cycle_exists", _fee.Billing.AddCycle(Day("2025-03-01"), 1, null).Errors[0].Code);
        Assert.Equal("leaves_gap", _fee.Billing.AddCycle(Day("2028-01-01"), 1, null).Errors[0].Code);

        _fee.BillOn("2027-01-01");

        Assert.Equal("2025: 120.00 unpaid, 2026: 99.00 unpaid, 2027: 120.00 unpaid", _fee.Cycles);
    }

    [Fact]
    public void An_exit_removes_later_untouched_cycles_and_clearing_it_brings_them_back()
    {
        _fee.Join("2022-01-01").Mark("2025", ItemStatus.Paid).ThrowIfFailed();

        _fee.Leave(Day("2023-02-01"));
        Assert.Equal("2022, 2023, 2025", _fee.Periods);

        _fee.Leave(null);
        Assert.Equal("2022, 2023, 2024, 2025", _fee.Periods);
    }

    [Fact]
    public void A_corrected_join_date_removes_untouched_cycles_before_it_or_adds_the_missing_ones()
    {
        _fee.Join("2022-01-01").Mark("2022", ItemStatus.Suspended).ThrowIfFailed();

        _fee.CorrectJoin(Day("2025-02-01"));
        Assert.Equal("2022, 2025", _fee.Periods);

        _fee.CorrectJoin(Day("2021-02-01"));
        Assert.Equal("2021, 2022, 2023, 2024, 2025", _fee.Periods);
    }

    [Theory]
    [InlineData("2021-06-30", "2020, 2021, 2025")]
    [InlineData("2025-01-31", "2020, 2021, 2022, 2023, 2024, 2025")]
    public void Rejoining_bills_neither_the_years_away_nor_one_year_twice_and_keeps_old_debts(string left, string periods)
    {
        _fee.Join("2020-01-01", left: left).Rejoin("2025-05-01");
        _fee.CorrectJoin(Day("2025-04-01"));
        _fee.Member.Regenerate().ThrowIfFailed();

        Assert.Equal(periods, _fee.Periods);
    }
}
