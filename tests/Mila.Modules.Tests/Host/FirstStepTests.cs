using System.Text.RegularExpressions;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.Payments.DebitRuns.Application;

namespace Mila.Modules.Tests.Host;

public sealed class FirstStepTests : ClubTest
{
    [Fact]
    public async Task Each_step_stays_open_until_it_is_really_done()
    {
        Assert.Equal(["/settings", "/members/import", "/fee-types/new", "/settings/bank", "/debits/new"], await OpenStepsAsync());

        await Club.SetAsync("club.name", "TSV");
        await Club.AddPayerAsync("Ilka Roth");
        var type = await Club.AddFeeTypeAsync();
        await Club.SetAsync("sepa.iban", TestBank.OtherIban);
        Assert.Equal(["/fee-types", "/settings/bank", "/debits/new"], await OpenStepsAsync());
        Assert.Contains("The creditor id is still missing.", await (await Club.SignedInClientAsync()).GetStringAsync("/settings/bank"));

        await Club.SendAsync(new AssignFeeType(type, null));
        await Club.OpenBankAccountAsync();
        await Club.SendAsync(new SettleDebitRun(await Club.SendAsync(new CreateDebitRun(new(Day("2025-07-01")))), RunAction.Cancel));
        Assert.Equal(["/debits/new"], await OpenStepsAsync());

        await Club.SendAsync(new CreateDebitRun(new(Day("2025-07-01"))));
        Assert.DoesNotContain("First steps", await StartPageAsync());
    }

    [Theory]
    [InlineData("sepa.iban", TestBank.OtherIban, false)]
    [InlineData("sepa.no_debits", "true", true)]
    public async Task A_club_that_does_not_debit_finishes_with_its_first_payment(string key, string value, bool hasMandate)
    {
        await Club.SetAsync("club.name", "TSV");
        await Club.AddFeeTypeAsync();
        var member = await (hasMandate ? Club.AddPayerAsync("Ilka Roth") : Club.AddMemberAsync("Ilka Roth", "2025-01-01"));

        await Club.SetAsync(key, value);

        Assert.Equal(["/members?owes=true"], await OpenStepsAsync());
        await (await Club.ApiAsync()).CallAsync($"POST members/{member}/payments", """{"amount":"120.00"}""");
        Assert.DoesNotContain("First steps", await StartPageAsync());
    }

    [Fact]
    public async Task A_treasurer_is_not_sent_to_steps_that_need_an_admin() =>
        Assert.DoesNotContain("First steps", await StartPageAsync("Kassenwart"));

    private async Task<string> StartPageAsync(string role = "Admin") => await (await Club.SignedInClientAsync(role)).GetStringAsync("/");

    private async Task<List<string>> OpenStepsAsync()
    {
        var steps = Regex.Match(await StartPageAsync(), "(?s)<ol class=\"first-steps\">.*?</ol>").Value;
        return [.. Regex.Matches(steps, "href=\"([^\"]*)\"").Select(link => link.Groups[1].Value)];
    }
}
