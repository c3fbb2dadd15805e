using Mila.Browser.Tests.Support;
using Mila.Membership.Register.Domain;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Application;
using Mila.Payments.DebitRuns.Application;

namespace Mila.Browser.Tests;

public sealed class CreditTests : BrowserTest
{
    [Theory]
    [InlineData("Mit Guthaben verrechnen", "Mit Guthaben verrechnen", "30,00 € Guthaben mit 1 Beitrag verrechnet", "90,00 €")]
    [InlineData("Beitrag aussetzen", "Beitrag aussetzen", "1 Beitrag über 120,00 € ausgesetzt", "0,00 €")]
    [InlineData("Guthaben erstatten", "Als erstattet vermerken", "30,00 € Guthaben als erstattet vermerkt", "120,00 €")]
    public async Task Reopening_a_cycle_beside_credit_says_so_and_offers_a_choice(string choice, string yes, string effect, string open)
    {
        await Club.AddFeeTypeAsync();
        var member = await Club.AddMemberAsync(joined: "2025-01-01");
        await Club.SendAsync(new RecordPayment(member, new(150)));
        var page = await SignInAsync("Kassenwart", "de-DE");
        await page.GotoAsync($"/cycles/{(await Club.FeeAsync(member)).Cycles[0].Id}");
        await Expect(page.Locator("#reopen")).ToContainTextAsync("30,00 € Guthaben");
        await page.InspectAsync("reopen-beside-credit");

        await page.Button(choice).ClickAsync();
        await Expect(page.Locator(".note")).ToContainTextAsync(effect);
        await page.Button(yes).ClickAsync();

        await Expect(page.Locator("#open-amount")).ToHaveTextAsync(open);
    }

    [Fact]
    public async Task A_debit_is_taken_back_on_the_members_page_and_booked_again_on_its_runs()
    {
        await Club.OpenBankAccountAsync();
        await Club.AddFeeTypeAsync();
        var member = await Club.AddPayerAsync("Ilka Brandhoff");
        var run = await Club.SendAsync(new CreateDebitRun(new(Day("2025-07-01"))));
        await Club.SendAsync(new SettleDebitRun(run, RunAction.Collect));
        var page = await SignInAsync("Kassenwart");

        await page.GotoAsync($"/members/{member}");
        await page.GetByText("Payment history").ClickAsync();
        await page.Button("Take back").ClickAsync();
        await Expect(page.Locator(".note")).ToContainTextAsync("no longer counts as collected");
        await page.Button("Take back").ClickAsync();
        await Expect(page.Locator("#open-amount")).ToHaveTextAsync("€120.00");

        await page.GotoAsync($"/debits/{run}");
        await Expect(page.Locator("#collected")).ToHaveTextAsync("€0.00");
        await page.InspectAsync("run-taken-back");
        await page.Locator("tr", new() { HasText = "Ilka Brandhoff" }).Locator("button").ClickAsync();
        await Expect(page.Locator(".note")).ToContainTextAsync("1 payment of €120.00");
        await page.Button("Book again").ClickAsync();
        await Expect(page.Locator("#collected")).ToHaveTextAsync("€120.00");
    }

    [Fact]
    public async Task A_cycle_added_by_hand_without_an_amount_costs_what_the_members_age_says()
    {
        await Club.AddFieldAsync("Born", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate });
        var adults = await Club.AddFeeTypeAsync(isDefault: false);
        await Club.SendAsync(
            new SaveFeeType(null, new("Youth", 40, Interval.Yearly) { SuccessorAge = 18, SuccessorId = adults, IsDefault = true }));
        var member = await Club.AddMemberAsync(joined: "2025-01-01", more: TestMembers.With(("born", "2007-08-01")));
        var page = await SignInAsync("Kassenwart");
        await page.GotoAsync($"/members/{member}/cycles/new");

        await page.Button("Save").ClickAsync();

        await Expect(page.Locator("#open-amount")).ToHaveTextAsync("€160.00");
    }
}
