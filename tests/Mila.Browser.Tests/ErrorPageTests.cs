using Mila.Browser.Tests.Support;

namespace Mila.Browser.Tests;

public sealed class ErrorPageTests : BrowserTest
{
    [Theory]
    [InlineData("de-DE", "Zur Startseite", "der Link ist unvollständig", "um eine andere Rolle", "Bitte versuchen Sie es noch einmal")]
    [InlineData("en-GB", "To the start page", "the link is incomplete", "for another role", "Please try again")]
    public async Task An_error_page_says_what_to_do_next_and_leads_home(
        string locale, string home, string gone, string refused, string failed)
    {
        var page = await SignInAsync("Vorstand", locale);
        await Club.QueryAsync<int>("ALTER TABLE payments.runs RENAME TO lost");

        foreach (var (url, status, advice) in new[] { ("/nowhere", 404, gone), ("/users", 403, refused), ("/debits", 500, failed) })
        {
            Assert.Equal(status, (await page.GotoAsync(url))!.Status);
            await Expect(page.Locator("main")).ToContainTextAsync(advice);
            await Expect(page.Link(home)).ToHaveAttributeAsync("href", "/");
            await page.InspectAsync($"error-{status}");
        }

        await Expect(page.Locator("main")).Not.ToContainTextAsync("payments.runs");
        Assert.Contains("status of 500", Assert.Single(ConsoleErrors));
        ConsoleErrors.Clear();
    }
}
