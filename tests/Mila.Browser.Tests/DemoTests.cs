using Mila.Browser.Tests.Support;

namespace Mila.Browser.Tests;

/// <summary><c>scripts/screenshots</c> takes the docs' pictures on this tour.</summary>
public sealed class DemoTests : BrowserTest
{
    [Fact]
    public async Task The_demos_treasurer_finds_a_debit_run_a_statement_and_a_doubtful_applicant()
    {
        await Club.FillDemoAsync(members: 240);
        var page = await OpenWindowAsync();
        await page.GotoAsync("/sign-in");
        await page.FillAsync("#email", "kassenwart@demo.example");
        await page.FillAsync("#password", TestAccounts.Password);
        await page.Button("Sign in").ClickAsync();

        await Expect(page.Link("3 payments wait to be assigned.")).ToBeVisibleAsync();
        await TourAsync(page, "en", "Members", "Direct debits", "Bank statements");
        await Expect(page.Button("Book this")).ToHaveCountAsync(2);
        await page.Link("Join requests").ClickAsync();
        await page.GetByRole(AriaRole.Row, new() { Name = "neue.adresse@example.org" }).GetByRole(AriaRole.Link).ClickAsync();
        await Expect(page.GetByText("Is this person a member already?")).ToBeVisibleAsync();

        await page.GetByText("Deutsch", new() { Exact = true }).ClickAsync();
        await Expect(page.Link("Lastschriften")).ToBeVisibleAsync();
        await TourAsync(page, "de", "Mitglieder", "Lastschriften", "Kontoauszüge");
    }

    private static async Task TourAsync(IPage page, string language, string members, string debits, string statements)
    {
        await VisitAsync("start", "Start");
        await VisitAsync("members", members);
        await VisitAsync("debit-run", debits, "Beiträge 2025");
        await VisitAsync("statement", statements);

        async Task VisitAsync(string name, params string[] links)
        {
            foreach (var link in links)
            {
                await page.Link(link).ClickAsync();
                await page.WaitForLoadStateAsync();
            }

            await page.Mouse.MoveAsync(0, 0);
            await page.SavePictureAsync($"{name}-{language}");
        }
    }
}
