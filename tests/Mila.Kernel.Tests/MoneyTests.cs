using Mila.SharedKernel;

namespace Mila.Kernel.Tests;

public sealed class MoneyTests
{
    [Theory]
    [InlineData("12,50", "12.50")]
    [InlineData("12.50", "12.50")]
    [InlineData("12,5", "12.50")]
    [InlineData(" 12,50\u00A0€ ", "12.50")]
    [InlineData("EUR 12", "12.00")]
    [InlineData("12,-", "12.00")]
    [InlineData(",5", "0.50")]
    [InlineData("0", "0.00")]
    [InlineData("1.250,00", "1250.00")]
    [InlineData("1,250.00", "1250.00")]
    [InlineData("1 250,00", "1250.00")]
    [InlineData("999999,99", "999999.99")]
    public void An_amount_means_the_same_in_every_language(string typed, string expected) => Assert.All(Languages.All, language =>
    {
        System.Globalization.CultureInfo.CurrentCulture = language;
        Assert.Equal(expected, Money.ToWire(Money.Parse(typed).Value));
    });

    [Theory]
    [InlineData("1,250", "amount_too_precise")]
    [InlineData("1.250", "amount_too_precise")]
    [InlineData("12 50", "invalid_amount")]
    [InlineData("12€50", "invalid_amount")]
    [InlineData("12,50,00", "invalid_amount")]
    [InlineData("1e3", "invalid_amount")]
    [InlineData("€", "invalid_amount")]
    [InlineData("99999999999999999999999999999999", "invalid_amount")]
    [InlineData("-0,01", "negative_amount")]
    [InlineData("1000000", "amount_too_large")]
    [InlineData(" ", "required")]
    public void An_amount_that_is_unclear_or_out_of_range_is_refused_at_its_field(string typed, string code)
    {
        var error = Assert.Single(Money.Parse(typed, "fee").Errors);

        Assert.Equal((code, "fee"), (error.Code, error.Field));
    }

    [Fact]
    public void What_Mila_writes_it_reads_again()
    {
        var random = new Random(1);
        foreach (var amount in Enumerable.Range(0, 1000).Select(_ => random.Next((int)Math.Pow(10, random.Next(1, 9))) / 100m))
        {
            string[] written = [Money.ToWire(amount), .. Languages.All.Select(language => amount.ToString("C", language))];
            Assert.All(written, text => Assert.Equal(amount, Money.Parse(text).Value));
        }
    }

    [Fact]
    public void A_fraction_of_a_cent_is_refused_rather_than_rounded() =>
        Assert.Equal("amount_too_precise", Assert.Single(Money.Check(12.505m).Errors).Code);
}
