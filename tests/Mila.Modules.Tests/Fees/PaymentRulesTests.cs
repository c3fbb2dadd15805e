using Mila.MembershipFees.Contracts;

namespace Mila.Modules.Tests.Fees;

public sealed class PaymentRulesTests
{
    private readonly TestAccount _fee = new TestAccount().Join("2024-01-01");

    private IEnumerable<decimal> History => _fee.Account.Unsaved.NewPayments.Select(line => line.Amount);

    [Fact]
    public void Part_payments_add_up_and_marking_paid_records_the_rest()
    {
        _fee.Pay(50, "2025");
        _fee.Pay(20.50m, "2025");
        Assert.Equal((CycleStatus.Unpaid, 49.50m), (_fee["2025"].Status, _fee["2025"].Rest));

        _fee.Mark("2025", CycleStatus.Paid);

        Assert.Equal("2024: 120.00 unpaid, 2025: 120.00 paid", _fee.Cycles);
        Assert.Equal([50, 20.50m, 49.50m], History);
    }

    [Fact]
    public void Reopening_reverses_the_payments_and_both_stay_in_the_history()
    {
        _fee.Mark("2025", CycleStatus.Paid);

        _fee.Mark("2025", CycleStatus.Unpaid);

        Assert.Equal((CycleStatus.Unpaid, 0, null), (_fee["2025"].Status, _fee["2025"].PaidAmount, _fee["2025"].PaidOn));
        Assert.Equal([120, -120], History);
    }

    [Fact]
    public void Money_beyond_what_is_owed_is_credit_and_pays_the_next_cycles()
    {
        _fee.Pay(400);
        Assert.Equal(160, _fee.Account.Credit);

        _fee.BillOn("2027-01-01");

        Assert.Equal((CycleStatus.Paid, 80, 0), (_fee["2026"].Status, _fee["2027"].Rest, _fee.Account.Credit));
        Assert.Equal(400, History.Sum());
    }

    [Fact]
    public void Taking_a_payment_back_reopens_what_its_credit_has_paid_too()
    {
        var receipt = _fee.Pay(300);
        _fee.BillOn("2026-01-01");

        _fee.Account.Reverse(receipt, _fee.Today).ThrowIfFailed();

        Assert.Equal((360, 0, 0), (_fee.Account.Cycles.Sum(cycle => cycle.Rest), _fee.Account.Credit, History.Sum()));
        Assert.Equal("already_reversed", _fee.Account.Reverse(receipt, _fee.Today).Errors[0].Code);
    }

    [Fact]
    public void A_payment_cannot_be_taken_back_once_its_credit_has_been_paid_out()
    {
        var receipt = _fee.Pay(300);
        _fee.Account.PayOutCredit(_fee.Today);

        Assert.Equal("credit_paid_out", _fee.Account.Reverse(receipt, _fee.Today).Errors[0].Code);
    }

    [Fact]
    public void A_member_with_nothing_but_credit_cannot_be_deleted_until_it_is_paid_out()
    {
        var unbilled = new TestAccount().Join(null);
        unbilled.Pay(30);
        Assert.Equal("has_payments", unbilled.Account.ObjectionToDeletion()?.Code);

        unbilled.Account.PayOutCredit(unbilled.Today);

        Assert.Null(unbilled.Account.ObjectionToDeletion());
    }

    [Fact]
    public void A_cycle_with_payments_keeps_its_amount_and_cannot_be_deleted_until_it_is_reopened()
    {
        _fee.Pay(130);

        Assert.Equal("cycle_paid", _fee.Account.EditCycle(_fee["2024"], 150, null).Errors[0].Code);
        Assert.Equal("below_paid", _fee.Account.EditCycle(_fee["2025"], 5, null).Errors[0].Code);
        Assert.Contains("Reopen", _fee.Account.DeleteCycle(_fee["2024"], _fee.Terms).Errors[0].Message.ToString());
        Assert.Contains("exit date", _fee.Account.ObjectionToDeletion()!.Message.ToString());

        _fee.Mark("2024", CycleStatus.Unpaid);
        Assert.False(_fee.Account.DeleteCycle(_fee["2024"], _fee.Terms).Failed);
    }

    [Fact]
    public void A_cycle_in_a_debit_run_cannot_be_paid_changed_or_deleted_and_the_conflict_names_the_run()
    {
        var cycle = _fee["2024"];
        cycle.Reserve("Beitrag Juni");

        Error[] refusals =
        [
            _fee.Mark("2024", CycleStatus.Paid).Errors[0],
            _fee.Account.Receive(new(5, _fee.Today, PaymentMethod.Cash), [cycle], _fee.Today).Errors[0],
            _fee.Account.EditCycle(cycle, 1, null).Errors[0],
            _fee.Account.DeleteCycle(cycle, _fee.Terms).Errors[0],
            _fee.Account.ObjectionToDeletion()!,
        ];

        Assert.All(refusals, error =>
            Assert.Equal((ErrorKind.Conflict, true), (error.Kind, error.Message.ToString().Contains("Beitrag Juni"))));
    }

    [Fact]
    public void A_payment_cannot_be_dated_tomorrow() =>
        Assert.Equal(
            "payment_in_future", _fee.Account.Receive(new(5, _fee.Today.AddDays(1), PaymentMethod.Cash), [], _fee.Today).Errors[0].Code);

    [Fact]
    public void A_cycle_that_costs_nothing_cannot_be_reopened()
    {
        var honorary = new TestAccount();
        honorary.Join("2025-01-01", honorary.Type(0));

        Assert.Equal("nothing_to_pay", honorary.Mark("2025", CycleStatus.Unpaid).Errors[0].Code);
    }

    [Theory]
    [InlineData("-1", "negative_amount")]
    [InlineData("0", "zero_amount")]
    [InlineData("1.005", "amount_too_precise")]
    public void A_payment_must_be_a_positive_amount_in_cents(string amount, string code) =>
        Assert.Equal(
            code,
            _fee.Account.Receive(new(decimal.Parse(amount, Languages.English), _fee.Today, PaymentMethod.Cash), [], _fee.Today)
                .Errors[0]
                .Code);
}
