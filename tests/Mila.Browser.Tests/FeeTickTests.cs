using Mila.Browser.Tests.Support;

namespace Mila.Browser.Tests;

public sealed class FeeTickTests : BrowserTest
{
    private static ILocator Tick(IPage page) => page.Locator("input[type=checkbox][name=ids]").First;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.AddFeeTypeAsync();
        for (var number = 0; number < 51; number++)
        {
            var member = await Club.AddMemberAsync($"Anna Roth{number}", "2025-01-01");
            await (await Club.ApiAsync()).CallAsync($"POST members/{member}/charges", """{ "text": "Key", "amount": "10.00" }""");
        }
    }

    [Theory]
    [InlineData("/fees", "Mark as paid", "cycle")]
    [InlineData("/charges", "Delete", "charge")]
    public async Task An_action_takes_the_ticks_of_every_page_and_ends_them(string list, string action, string kind)
    {
        var page = await SignInAsync();
        await page.GotoAsync(list);
        await Tick(page).CheckAsync();
        await page.Link("Next page").ClickAsync();
        await Expect(page.Locator("#selected-count")).ToHaveTextAsync("1 selected, 1 of them not on this page");
        await Tick(page).CheckAsync();

        await page.Button(action).ClickAsync();
        await page.Locator("button[name=confirmed][value^=yes]").ClickAsync();

        await Expect(page.Locator("#notices")).ToContainTextAsync("Saved");
        await Expect(page.Locator("#selected-count")).ToBeEmptyAsync();
        Assert.Equal([49L], await Club.QueryAsync<long>($"SELECT count(*) FROM fees.items WHERE kind = '{kind}' AND status = 'unpaid'"));
    }
}
