using Mila.Browser.Tests.Support;

namespace Mila.Browser.Tests;

public sealed class ErrorPageTests : BrowserTest
{
    [Fact]
    public async Task An_unknown_address_offers_the_way_home_and_the_other_language()
    {
        var page = await OpenWindowAsync("de-DE");

        await page.GotoAsync("/nowhere");

        await Expect(page.Link("Zur Startseite")).ToBeVisibleAsync();
        await Expect(page.Link("English")).ToBeVisibleAsync();
        await page.InspectAsync("not-found");
    }
}
