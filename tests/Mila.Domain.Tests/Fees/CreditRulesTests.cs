using Mila.MembershipFees.Contracts;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Privacy;
using static Mila.Domain.Tests.Fees.TestFee;

namespace Mila.Domain.Tests.Fees;

/// <summary>Nobody has credit and a payable item at once.</summary>
public sealed class CreditRulesTests
{
    private readonly TestFee _fee = new TestFee().Join("2025-01-01");

    [Fact]
    public void Credit_pays_what_a_reversal_has_reopened()
    {
        var first = _fee.Pay(50);
        _fee.Pay(100);

        _fee.Collecting.Reverse(first).ThrowIfFailed();

        Assert.Equal((20, 0), _fee.Balance);
    }

    [Fact]
    public void Money_paid_during_a_run_waits_as_credit()
    {
        _fee.Reserve("2025");

        _fee.Pay(120);

        Assert.Equal((120, 120), _fee.Balance);
    }

    [Fact]
    public void Credit_pays_what_a_run_releases()
    {
        var claim = _fee.Reserve("2025");
        _fee.Pay(120);

        _fee.Collecting.Release(claim);

        Assert.Equal((0, 0), _fee.Balance);
    }

    [Fact]
    public void Credit_pays_a_cycle_whose_suspension_is_lifted()
    {
        _fee.Mark("2025", ItemStatus.Suspended).ThrowIfFailed();
        _fee.Pay(50);

        _fee.Mark("2025", ItemStatus.Unpaid).ThrowIfFailed();

        Assert.Equal((70, 0), _fee.Balance);
    }

    [Fact]
    public void Credit_pays_a_cycle_that_is_raised_by_hand()
    {
        _fee.Change("2025", new(Amount: 0)).ThrowIfFailed();
        _fee.Pay(50);

        _fee.Change("2025", new(Amount: 30)).ThrowIfFailed();

        Assert.Equal((0, 20), _fee.Balance);
    }

    [Fact]
    public void Credit_pays_a_cycle_that_regenerating_raises()
    {
        var honorary = new TestFee();
        honorary.Join("2025-01-01", honorary.Type(0)).Pay(50);
        honorary.ChangeType(honorary.Type(120)).ThrowIfFailed();

        honorary.Member.Regenerate().ThrowIfFailed();

        Assert.Equal((70, 0), honorary.Balance);
    }

    [Fact]
    public void Credit_pays_the_oldest_of_several_new_cycles_first()
    {
        _fee.Pay(150);

        _fee.CorrectJoin(Day("2023-01-01"));

        Assert.Equal([30, 0, 120], _fee.Billing.Cycles.Select(cycle => cycle.PaidAmount));
    }

    [Theory]
    [InlineData("PayItem", "unpaid", 90, 0)]
    [InlineData("SuspendItem", "suspended", 0, 30)]
    [InlineData("PayOut", "unpaid", 120, 0)]
    public void Reopening_beside_credit_does_with_the_credit_what_was_chosen(string choice, string status, int open, int credit)
    {
        _fee.Pay(150);

        _fee.Change("2025", new(ItemStatus.Unpaid), Enum.Parse<WithCredit>(choice)).ThrowIfFailed();

        Assert.Equal((status, (open, credit)), (_fee["2025"].Status.WireName(), _fee.Balance));
    }

    [Fact]
    public void Reopening_a_cycle_that_credit_has_paid_would_bring_that_credit_back()
    {
        _fee.Pay(240);

        _fee.BillOn("2026-01-01");

        Assert.Equal((0, 120), (_fee.Ledger.CreditAfterReopening(_fee["2025"]), _fee.Ledger.CreditAfterReopening(_fee["2026"])));
    }

    [Fact]
    public void Reopening_with_a_new_amount_changes_the_amount_before_credit_pays_it()
    {
        _fee.Pay(300);

        _fee.Change("2025", new(ItemStatus.Unpaid, Amount: 100)).ThrowIfFailed();

        Assert.Equal(("2025: 100.00 paid", (0, 80)), (_fee.Cycles, _fee.Balance));
    }

    [Fact]
    public void Stating_less_as_paid_on_a_cycle_that_credit_has_paid_makes_up_no_money()
    {
        _fee.Pay(240);
        _fee.BillOn("2026-01-01");

        _fee.Change("2026", new(PaidAmount: 50)).ThrowIfFailed();

        Assert.Equal(240, _fee.Ledger.Payments.Sum(line => line.Amount));
    }

    [Fact]
    public void Undoing_a_collection_reserves_the_cycle_before_credit_can_pay_it()
    {
        var claim = _fee.Reserve("2025");
        _fee.Pay(50);
        var receipt = _fee.Collect(claim);

        _fee.Collecting.UndoCollection(new(claim, receipt), "June").ThrowIfFailed();

        Assert.Equal(("June", (120, 50)), (_fee["2025"].ReservedFor, _fee.Balance));
    }

    [Fact]
    public void A_payment_whose_credit_pays_part_of_a_reserved_cycle_stays_until_the_run_is_over()
    {
        var receipt = _fee.Pay(150);
        _fee.BillOn("2026-01-01");
        _fee.Reserve("2026", "January");

        var refusal = _fee.Collecting.Reverse(receipt).Errors[0];

        Assert.Equal((true, (90, 0)), (refusal.Message.ToString().Contains("January"), _fee.Balance));
    }

    [Fact]
    public void Taking_back_a_pay_out_lets_that_credit_pay_what_is_open()
    {
        _fee.Pay(150);
        _fee.Ledger.PayOutCredit();
        var payOut = _fee.Ledger.Payments[^1].ReceiptId;
        _fee.BillOn("2026-01-01");

        _fee.Collecting.Reverse(payOut).ThrowIfFailed();

        Assert.Equal((90, 0), _fee.Balance);
    }
}
