using System.Globalization;
using Mila.Bookkeeping.Donations.Domain;

namespace Mila.Domain.Tests.Books;

public sealed class DonationRuleTests
{
    private static readonly Guid Ilka = Guid.NewGuid();

    [Theory]
    [InlineData("0.01", "null Euro und ein Cent")]
    [InlineData("1", "ein Euro")]
    [InlineData("16.17", "sechzehn Euro und siebzehn Cent")]
    [InlineData("30.60", "dreißig Euro und sechzig Cent")]
    [InlineData("101", "einhundertein Euro")]
    [InlineData("345.67", "dreihundertfünfundvierzig Euro und siebenundsechzig Cent")]
    [InlineData("1000", "eintausend Euro")]
    [InlineData("21071", "einundzwanzigtausendeinundsiebzig Euro")]
    [InlineData("101000", "einhunderteintausend Euro")]
    [InlineData("1000000", "eine Million Euro")]
    [InlineData("2000500", "zwei Millionen fünfhundert Euro")]
    [InlineData("1101000000", "eine Milliarde einhunderteine Millionen Euro")]
    public void An_amount_is_put_into_german_words(string amount, string words) =>
        Assert.Equal(words, AmountInWords.Of(decimal.Parse(amount, CultureInfo.InvariantCulture)));

    [Theory]
    [InlineData(true, "2021-03-15", "2026-03-15", null)]
    [InlineData(true, "2021-03-15", "2026-03-16", "notice_too_old")]
    [InlineData(false, "2021-03-15", "2024-03-15", null)]
    [InlineData(false, "2021-03-15", "2024-03-16", "notice_too_old")]
    [InlineData(true, "2020-02-29", "2025-02-28", null)]
    [InlineData(true, "2020-02-29", "2025-03-01", "notice_too_old")]
    [InlineData(true, "2021-03-15", "2021-03-15", null)]
    [InlineData(true, "2021-03-15", "2021-03-14", "notice_in_future")]
    public void A_tax_notice_is_counted_to_the_day(bool isExemption, string date, string today, string? code)
    {
        var notice = new TaxNotice(isExemption ? TaxNoticeKind.Exemption : TaxNoticeKind.Statutes, Day(date));

        Assert.Equal(code, notice.ObjectionOn(Day(today))?.Code);
    }

    [Theory]
    [InlineData("[donor] [amount] [x] [ ] [1]", null)]
    [InlineData("[Name] [ BETRAG ]", null)]
    [InlineData("[donor] [amount] [Summe] [betrag in worten]", "Mila does not know these placeholders: [Summe], [betrag in worten].")]
    [InlineData("[donor] [amount_in_words]", "The form lacks these placeholders: [amount].")]
    public void A_form_is_refused_with_the_placeholders_at_fault(string text, string? message) =>
        Assert.Equal(message, new ReceiptForm(text).Fault("form")?.Message.ToString());

    [Fact]
    public void What_is_filled_in_is_not_read_as_part_of_the_form()
    {
        Dictionary<Placeholder, string> values = new() { [Placeholder.Donor] = "# [amount] {0} $1", [Placeholder.Amount] = "5 €" };

        var lines = new ReceiptForm("# [amount]\r\n[donor]").Fill(values);

        Assert.Equal([new("5 €", IsBold: true), new("# [amount] {0} $1", IsBold: false)], lines);
    }

    [Theory]
    [InlineData("01:100 03:50 04:-50", "01:100")]
    [InlineData("01:100 03:50 04:-70", "01:80")]
    [InlineData("01:100 03:50 01:-30", "01:70 03:50")]
    [InlineData("02:-40 03:50", "03:50")]
    [InlineData("01:120 02:-120 03:120", "03:120")]
    public void Money_that_went_back_lessens_the_latest_payment_before_it(string movements, string left)
    {
        var gifts = movements.Split(' ').Select(each => Paid(each[..2], decimal.Parse(each[3..], CultureInfo.InvariantCulture)));

        Assert.Equal(left, string.Join(' ', GiftNetting.Net(gifts).Select(gift => $"{gift.Day.Month:00}:{gift.Amount}")));
    }

    [Fact]
    public void A_refunded_fee_lessens_neither_a_donation_nor_another_persons_fee()
    {
        Gift[] kept = [Paid("01", 50), Paid("02", 60) with { DonorId = Guid.NewGuid(), IsFee = true }];

        Assert.Equal(kept, GiftNetting.Net([.. kept, Paid("03", -20) with { IsFee = true }]));
    }

    private static DateOnly Day(string text) => DateOnly.ParseExact(text, "O");

    private static Gift Paid(string month, decimal amount) =>
        new(Guid.NewGuid(), Guid.NewGuid(), 1, Ilka, Day($"2025-{month}-01"), amount, IsFee: false);
}
