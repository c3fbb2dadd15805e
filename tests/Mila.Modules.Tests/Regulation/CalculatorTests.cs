using System.Net;

namespace Mila.Modules.Tests.Regulation;

public sealed class CalculatorTests : RegulationTest
{
    [Theory]
    [InlineData("2014-03-01", "Youth")]
    [InlineData("2021-03-01", "Children")]
    [InlineData("2007-03-01", "Youth")]
    [InlineData("2006-03-01", null)]
    [InlineData("", null)]
    public async Task The_adult_fee_is_quoted_with_the_younger_type_that_fits(string born, string? fitting)
    {
        var page = await CalculateAsync(born);

        Assert.Contains("€120.00", page);
        Assert.Equal(fitting is not null, page.Contains("young enough", StringComparison.Ordinal));
        Assert.True(fitting is null || page.Contains($"Person 1 is young enough for “{fitting}”", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_birth_date_after_joining_is_refused_with_both_days()
    {
        var page = await CalculateAsync("2025-06-16");

        Assert.Contains("The birth date, 16 Jun 2025, is after the day of joining, 15 Jun 2025.", page);
        Assert.DoesNotContain("id=\"first-year\"", page);
    }

    private async Task<string> CalculateAsync(string born)
    {
        var adults = await TypeAsync("Adults", 120, new { is_default = true });
        var youth = await TypeAsync("Youth", 48, new { successor_age = 18, successor_id = adults });
        await TypeAsync("Children", 24, new { successor_age = 7, successor_id = youth });
        var answer = await (await Club.SignedInClientAsync()).SubmitAsync(
            "/fee-regulation", ("JoinDate", "2025-06-15"), ("People[0].FeeType", $"{adults}"), ("People[0].BirthDate", born));
        return WebUtility.HtmlDecode(await answer.Content.ReadAsStringAsync());
    }
}
