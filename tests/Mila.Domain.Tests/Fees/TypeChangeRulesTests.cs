using Mila.MembershipFees.Contracts;
using Mila.MembershipFees.FeeTypes.Domain;
using static Mila.Domain.Tests.Fees.TestFee;

namespace Mila.Domain.Tests.Fees;

public sealed class TypeChangeRulesTests
{
    private readonly TestFee _fee = new();

    [Fact]
    public void A_change_at_once_reprices_the_running_unpaid_cycle_which_stays_untouched()
    {
        _fee.Join("2024-01-01").ChangeType(_fee.Type(60)).ThrowIfFailed();

        Assert.Equal(("2024: 120.00 unpaid, 2025: 60.00 unpaid", false), (_fee.Cycles, _fee["2025"].IsTouched));
    }

    [Fact]
    public void A_change_at_once_raises_the_event_whose_handler_reprices()
    {
        _fee.Join("2024-01-01").TypeChange.AtOnce(_fee.Type(60)).ThrowIfFailed();

        Assert.Contains(_fee.Fee.TakeEvents(), raised => raised is FeeTypeChanged { PlannedFor: null });
    }

    [Theory]
    [InlineData("paid")]
    [InlineData("part paid")]
    [InlineData("suspended")]
    [InlineData("in a debit run")]
    public void A_change_of_type_leaves_a_cycle_alone_that_is(string state)
    {
        _fee.Join("2025-01-01");
        Action touch = state switch
        {
            "paid" => () => _fee.Pay(120),
            "part paid" => () => _fee.Pay(1),
            "suspended" => () => _fee.Mark("2025", ItemStatus.Suspended).ThrowIfFailed(),
            _ => () => _fee.Reserve("2025"),
        };
        touch();

        _fee.ChangeType(_fee.Type(60)).ThrowIfFailed();
        _fee.BillOn("2026-01-01");

        Assert.Equal((120, 60), (_fee["2025"].Amount, _fee["2026"].Amount));
    }

    [Fact]
    public void Another_interval_is_refused_at_once_and_planned_for_a_boundary_of_both()
    {
        var yearly = _fee.Type();
        _fee.Join("2025-04-01", _fee.Type(30, Interval.Quarterly));

        Assert.Contains("Plan the change", _fee.ChangeType(yearly).Errors[0].Message.ToString());
        Assert.Contains("1 Jan 2026", _fee.TypeChange.Plan(yearly, Day("2025-07-01")).Errors[0].Message.ToString());
        Assert.True(_fee.TypeChange.Plan(yearly, Day("2025-01-01")).Failed);
        _fee.TypeChange.Plan(yearly, Day("2026-01-01")).ThrowIfFailed();
        _fee.BillOn("2027-02-01");

        Assert.Equal(("Q2 2025, Q3 2025, Q4 2025, 2026, 2027", yearly.Id), (_fee.Periods, _fee.Fee.FeeTypeId));
    }

    [Fact]
    public void Cycles_that_come_back_have_the_type_of_their_time()
    {
        _fee.Join("2025-01-01").TypeChange.Plan(_fee.Type(10, Interval.Monthly), Day("2027-01-01")).ThrowIfFailed();
        _fee.BillOn("2027-02-01");

        _fee.Leave(Day("2025-03-01"));
        _fee.Leave(null);

        Assert.Equal("2025, 2026, January 2027, February 2027", _fee.Periods);
    }

    [Fact]
    public void A_planned_change_can_be_cancelled()
    {
        _fee.Join("2025-01-01").TypeChange.Plan(_fee.Type(60), Day("2026-01-01")).ThrowIfFailed();

        _fee.TypeChange.CancelPlan();
        _fee.BillOn("2026-01-01");

        Assert.Equal(120, _fee["2026"].Amount);
    }

    [Theory]
    [InlineData("2006-01-01", "2023: 40.00 unpaid, 2024: 120.00 unpaid, 2025: 120.00 unpaid")]
    [InlineData("2006-01-02", "2023: 40.00 unpaid, 2024: 40.00 unpaid, 2025: 120.00 unpaid")]
    [InlineData(null, "2023: 40.00 unpaid, 2024: 40.00 unpaid, 2025: 40.00 unpaid")]
    public void The_first_cycle_that_starts_on_or_after_the_birthday_is_the_successors(string? born, string cycles)
    {
        var fee = new TestFee { Born = born };

        Assert.Equal(cycles, fee.Join("2023-05-01", fee.Type(40, untilAge: 18, successor: fee.Type())).Cycles);
    }

    [Fact]
    public void An_age_rule_needs_a_successor_of_the_same_interval_that_does_not_lead_back()
    {
        var adults = _fee.Type();
        var youth = _fee.Type(40, untilAge: 18, successor: adults);
        FeeType[] all = [adults, youth];

        Assert.Equal(
            "successor_loop",
            adults.Change(adults.Definition with { SuccessorAge = 65, SuccessorId = youth.Id }, all, false).Errors[0].Code);
        Assert.Equal("interval_mismatch", youth.Change(youth.Definition with { Interval = Interval.Monthly }, all, false).Errors[0].Code);
        Assert.Equal("fee_type_in_use", adults.Delete(all, isInUse: false).Errors[0].Code);
    }
}
