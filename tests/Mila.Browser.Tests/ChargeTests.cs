using Mila.Browser.Tests.Support;

namespace Mila.Browser.Tests;

public sealed class ChargeTests : BrowserTest
{
    [Fact]
    public async Task The_same_charge_again_asks_first()
    {
        var member = await Club.AddMemberAsync();
        var page = await SignInAsync();
        await SaveChargeAsync(page, member);
        await Expect(page.Locator("#open-amount")).ToHaveTextAsync("€12.50");

        await SaveChargeAsync(page, member);

        await Expect(page.GetByText("Bill this charge a second time?")).ToBeVisibleAsync();
        Assert.Equal(12.5m, (await Club.FeeAsync(member)).Open);
        await page.Button("Add a charge").ClickAsync();
        await Expect(page.Locator("#open-amount")).ToHaveTextAsync("€25.00");
    }

    [Fact]
    public async Task A_charge_for_a_selection_counts_those_who_have_left()
    {
        await Club.AddMemberAsync();
        await Club.AddMemberAsync("Karl Weg", "2020-01-01", left: "2024-12-31");
        var page = await SignInAsync();
        await page.GotoAsync("/members");
        await page.Locator("#select-page").CheckAsync();
        await page.Button("Charge").ClickAsync();
        await FillAsync(page);

        await page.Button("Continue").ClickAsync();

        await Expect(page.GetByText("1 of them has left the club")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_page_of_charges_is_ticked_at_once()
    {
        var page = await SignInAsync();
        await SaveChargeAsync(page, await Club.AddMemberAsync());
        await Expect(page.Locator("#open-amount")).ToBeVisibleAsync();
        await page.GotoAsync("/charges");
        await Expect(page.Button("Delete")).ToBeDisabledAsync();

        await page.Locator("#select-page").CheckAsync();

        await Expect(page.Locator("[name=ids]")).ToBeCheckedAsync();
        await Expect(page.Button("Delete")).ToBeEnabledAsync();
    }

    private static async Task SaveChargeAsync(IPage page, Guid member)
    {
        await page.GotoAsync($"/members/{member}/charges/new");
        await FillAsync(page);
        await page.Button("Save").ClickAsync();
    }

    private static async Task FillAsync(IPage page)
    {
        await page.Field("What for").FillAsync("Shirt");
        await page.Field("Amount in euros").FillAsync("12,5");
    }
}
