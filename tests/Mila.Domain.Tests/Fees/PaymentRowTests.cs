using Mila.MembershipFees.Contracts;
using Mila.MembershipFees.Fees.Pages;

namespace Mila.Domain.Tests.Fees;

public sealed class PaymentRowTests
{
    private readonly TestFee _fee = new TestFee().Join("2024-01-01");

    private IEnumerable<string> Rows => PaymentRow.Of(_fee.Ledger.Payments)
        .Select(row => $"{Money.ToWire(row.Line.Amount)} {row.Label}{(row.CanBeTakenBack ? " [button]" : "")}");

    [Fact]
    public void The_reversal_of_a_part_is_named_so_and_carries_no_button()
    {
        _fee.Pay(240);

        _fee.Mark("2024", ItemStatus.Unpaid).ThrowIfFailed();

        Assert.Equal(["-120.00 Taken back", "120.00 Bank transfer [button]", "120.00 Bank transfer"], Rows);
    }

    [Fact]
    public void A_pay_out_is_named_so()
    {
        _fee.Pay(270);

        _fee.Ledger.PayOutCredit();

        Assert.Equal("-30.00 Paid back [button]", Rows.First());
    }

    [Fact]
    public void Spent_credit_is_one_row()
    {
        _fee.Pay(270);

        _fee.BillOn("2026-01-01");

        Assert.Equal(["30.00 From credit", "30.00 Bank transfer [button]"], Rows.Take(2));
    }
}
