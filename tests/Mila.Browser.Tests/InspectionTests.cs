using Mila.Browser.Tests.Support;
using Xunit.Sdk;

namespace Mila.Browser.Tests;

public sealed class InspectionTests : BrowserTest
{
    [Fact]
    public async Task The_inspection_finds_planted_faults()
    {
        var page = await OpenWindowAsync();
        await page.GotoAsync("/sign-in");
        await page.Locator("h1")
            .EvaluateAsync("heading => { heading.style.opacity = 0.2; heading.after(document.createElement('input')); }");
        await page.Locator("main").EvaluateAsync("main => { main.style.minWidth = '500px'; main.classList.add('carousel-item'); }");

        var failure = await Assert.ThrowsAsync<TrueException>(() => page.InspectAsync("planted-faults"));

        Assert.Contains("color-contrast: <h1", failure.Message);
        Assert.Contains("label: <input>", failure.Message);
        Assert.Contains("phone-dark-en: scrolls sideways", failure.Message);
        Assert.Contains("no source spells out the class carousel-item", failure.Message);
    }
}
