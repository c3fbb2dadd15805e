using Mila.Browser.Tests.Support;
using Mila.Vereinfacht.Application;

namespace Mila.Browser.Tests;

public sealed class VereinfachtTests : BrowserTest
{
    [Fact]
    public async Task An_admin_tests_the_connection_syncs_everyone_and_sees_a_members_receipts()
    {
        await using var service = await VereinfachtStandIn.StartAsync(Club);
        var member = await Club.AddMemberAsync();
        var page = await SignInAsync(locale: "de-DE");
        await page.GotoAsync("/settings/vereinfacht");

        await page.Button("Verbindung testen").ClickAsync();
        await Expect(page.Locator("#notices")).ToContainTextAsync("antwortet");
        await page.Button("Alle Mitglieder abgleichen").ClickAsync();
        await Expect(page.Locator("#sync-state")).ToContainTextAsync("Wartend: 1");
        await page.InspectAsync("vereinfacht");
        await Club.SendAsync(new SendDueContacts());
        await Expect(page.Locator("#sync-state")).ToContainTextAsync("Aktuell: 1");

        await page.GotoAsync($"/members/{member}?tab=bookkeeping");
        await Expect(page.GetByText("62,50 €")).ToBeVisibleAsync();
        await page.InspectAsync("member-bookkeeping");
    }
}
