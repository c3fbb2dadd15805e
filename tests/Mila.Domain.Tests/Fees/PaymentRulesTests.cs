using Mila.MembershipFees.Contracts;

namespace Mila.Domain.Tests.Fees;

public sealed class PaymentRulesTests
{
    private readonly TestFee _fee = new TestFee().Join("2024-01-01");

    private IEnumerable<decimal> History => _fee.Ledger.Payments.Select(line => line.Amount);

    [Fact]
    public void Part_payments_add_up_and_marking_paid_records_the_rest()
    {
        _fee.Pay(50, "2025");
        _fee.Pay(20.50m, "2025");
        Assert.Equal((ItemStatus.Unpaid, 49.50m), (_fee["2025"].Status, _fee["2025"].Outstanding));

        _fee.Mark("2025", ItemStatus.Paid).ThrowIfFailed();

        Assert.Equal("2024: 120.00 unpaid, 2025: 120.00 paid", _fee.Cycles);
        Assert.Equal([50, 20.50m, 49.50m], History);
    }

    [Fact]
    public void Reopening_reverses_the_payments_and_both_stay_in_the_history()
    {
        _fee.Mark("2025", ItemStatus.Paid).ThrowIfFailed();

        _fee.Mark("2025", ItemStatus.Unpaid).ThrowIfFailed();

        Assert.Equal((ItemStatus.Unpaid, 0, null), (_fee["2025"].Status, _fee["2025"].PaidAmount, _fee["2025"].PaidOn));
        Assert.Equal([120, -120], History);
    }

    [Fact]
    public void Money_beyond_what_is_owed_is_credit_and_pays_the_next_cycles()
    {
        _fee.Pay(400);
        Assert.Equal(160, _fee.Ledger.Credit);

        _fee.BillOn("2027-01-01");

        Assert.Equal((ItemStatus.Paid, 80, 0), (_fee["2026"].Status, _fee["2027"].Outstanding, _fee.Ledger.Credit));
        Assert.Equal(400, History.Sum());
    }

    [Fact]
    public void Taking_a_payment_back_reopens_what_its_credit_has_paid_too()
    {
        var receipt = _fee.Pay(300);
        _fee.BillOn("2026-01-01");

        _fee.Collecting.Reverse(receipt).ThrowIfFailed();

        Assert.Equal((360, 0, 0), (_fee.Billing.Cycles.Sum(cycle => cycle.Outstanding), _fee.Ledger.Credit, History.Sum()));
        Assert.Equal("already_reversed", _fee.Collecting.Reverse(receipt).Errors[0].Code);
    }

    [Fact]
    public void A_payment_cannot_be_taken_back_once_its_credit_has_been_paid_out()
    {
        var receipt = _fee.Pay(300);
        _fee.Ledger.PayOutCredit();

        Assert.Equal("credit_paid_out", _fee.Collecting.Reverse(receipt).Errors[0].Code);
    }

    [Fact]
    public void A_member_with_nothing_but_credit_cannot_be_deleted_until_it_is_paid_out()
    {
        var unbilled = new TestFee().Join(null);
        unbilled.Pay(30);
        Assert.Equal("has_payments", unbilled.ObjectionToDeletion?.Code);

        unbilled.Ledger.PayOutCredit();

        Assert.Null(unbilled.ObjectionToDeletion);
    }

    [Fact]
    public void A_cycle_with_payments_keeps_its_amount_and_cannot_be_deleted_until_it_is_reopened()
    {
        _fee.Pay(130);

        Assert.Equal("cycle_paid", _fee.Change("2024", new(Amount: 150)).Errors[0].Code);
        Assert.Equal("below_paid", _fee.Change("2025", new(Amount: 5)).Errors[0].Code);
        Assert.Contains("Reopen", _fee.Billing.DeleteCycle(_fee["2024"]).Errors[0].Message.ToString());
        Assert.Contains("exit date", _fee.ObjectionToDeletion!.Message.ToString());

        _fee.Mark("2024", ItemStatus.Unpaid).ThrowIfFailed();
        Assert.False(_fee.Billing.DeleteCycle(_fee["2024"]).Failed);
    }

    [Fact]
    public void A_cycle_in_a_debit_run_cannot_be_paid_changed_or_deleted_and_the_conflict_names_the_run()
    {
        var cycle = _fee["2024"];
        _fee.Reserve("2024", "Beitrag Juni");

        Error[] refusals =
        [
            _fee.Mark("2024", ItemStatus.Paid).Errors[0],
            _fee.Ledger.Receive(new(5, _fee.Today, PaymentMethod.Cash), [cycle]).Errors[0],
            _fee.Change("2024", new(Amount: 1)).Errors[0],
            _fee.Billing.DeleteCycle(cycle).Errors[0],
            _fee.ObjectionToDeletion!,
        ];

        Assert.All(refusals, error =>
            Assert.Equal((ErrorKind.Conflict, true), (error.Kind, error.Message.ToString().Contains("Beitrag Juni"))));
    }

    [Fact]
    public void A_payment_cannot_be_dated_tomorrow() =>
        Assert.Equal(
            "payment_in_future", _fee.Ledger.Receive(new(5, _fee.Today.AddDays(1), PaymentMethod.Cash), []).Errors[0].Code);

    [Fact]
    public void A_cycle_that_costs_nothing_cannot_be_reopened()
    {
        var honorary = new TestFee();
        honorary.Join("2025-01-01", honorary.Type(0));

        Assert.Equal("nothing_to_pay", honorary.Mark("2025", ItemStatus.Unpaid).Errors[0].Code);
    }

    [Theory]
    [InlineData("-1", "negative_amount")]
    [InlineData("0", "zero_amount")]
    [InlineData("1.005", "amount_too_precise")]
    public void A_payment_must_be_a_positive_amount_in_cents(string amount, string code) =>
        Assert.Equal(
            code,
            _fee.Ledger.Receive(new(decimal.Parse(amount, Languages.English), _fee.Today, PaymentMethod.Cash), [])
                .Errors[0]
                .Code);
}
