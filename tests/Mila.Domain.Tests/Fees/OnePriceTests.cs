using Mila.MembershipFees.FeeTypes.Domain;
using Mila.SharedKernel.Privacy;
using static Mila.Domain.Tests.Fees.TestFee;

namespace Mila.Domain.Tests.Fees;

/// <summary>A cycle has one price, however it came to be. This member turns 18 in August 2025.</summary>
public sealed class OnePriceTests
{
    private readonly TestFee _fee = new() { Born = "2007-08-01" };
    private readonly FeeType _adults;
    private readonly FeeType _youth;

    public OnePriceTests()
    {
        _adults = _fee.Type(120);
        _youth = _fee.Type(40, untilAge: 18, successor: _adults);
        _fee.Join("2025-01-01", _youth);
    }

    [Theory]
    [InlineData("2007-01-01", 18, "2025-01-01", 120)]
    [InlineData("2007-01-02", 18, "2025-01-01", 40)]
    [InlineData("2008-02-29", 17, "2025-03-01", 120)]
    [InlineData("1950-01-01", 18, "2025-01-01", 72)]
    [InlineData("9999-01-01", 18, "2025-01-01", 40)]
    [InlineData(null, 18, "2025-01-01", 40)]
    public void The_price_follows_the_age_on_the_cycles_first_day(string? born, int age, string start, int amount)
    {
        var youth = _fee.Type(40, Interval.Monthly, age, _fee.Type(120, Interval.Monthly, 67, _fee.Type(72, Interval.Monthly)));

        var billed = _fee.Terms.SuccessionFor(MaybeDay(born)).TypeOn(Day(start), youth, since: Day(start));

        Assert.Equal(amount, billed.Amount);
    }

    [Fact]
    public void A_cycle_added_by_hand_follows_the_age_rule()
    {
        var cycle = _fee.Billing.AddCycle(Day("2026-05-01"), null, null).Value;

        Assert.Equal((_adults.Id, 120), (cycle.FeeTypeId, cycle.Amount));
    }

    [Fact]
    public void The_member_passes_to_the_successor_when_a_cycle_billed_ahead_begins()
    {
        _fee.Billing.AddCycle(Day("2026-05-01"), null, null).ThrowIfFailed();
        var before = _fee.Fee.FeeTypeId;

        _fee.BillOn("2026-01-01");

        Assert.Equal((_youth.Id, _adults.Id), (before, _fee.Fee.FeeTypeId));
    }

    [Fact]
    public void Giving_an_adult_the_youths_type_again_changes_nothing()
    {
        _fee.BillOn("2026-01-01");

        _fee.ChangeType(_youth).ThrowIfFailed();

        Assert.Equal((120, _adults.Id), (_fee["2026"].Amount, _fee.Fee.FeeTypeId));
    }

    [Fact]
    public void A_change_to_a_type_that_the_member_has_outgrown_bills_its_successor()
    {
        _fee.ChangeType(_fee.Type(300)).ThrowIfFailed();
        _fee.BillOn("2026-01-01");

        _fee.ChangeType(_youth).ThrowIfFailed();

        Assert.Equal((120, _adults.Id), (_fee["2026"].Amount, _fee.Fee.FeeTypeId));
    }
}
