using Mila.Browser.Tests.Support;

namespace Mila.Browser.Tests;

public sealed class SigningInTests : BrowserTest
{
    [Fact]
    public async Task The_printed_link_sets_up_the_club_and_signs_its_admin_in_once()
    {
        var link = (await (await ServerAsync()).ConsoleLinesAsync())[^1];
        var page = await OpenWindowAsync("de-DE");
        await page.GotoAsync("/");
        await Expect(page.GetByText("Mila hat noch keinen Admin-Zugang.")).ToBeVisibleAsync();
        await page.InspectAsync("sign-in-before-setup");

        await page.GotoAsync(link);
        await page.FillAsync("#club_name", "Turn- und Sportverein Grün-Weiß 1904 e. V.");
        await page.FillAsync("#email", "admin@localhost");
        await ChoosePasswordAsync(page, repeated: "vertippt");
        await Expect(page.Locator("#repeated_password-error")).ToHaveTextAsync("Die beiden Passwörter stimmen nicht überein.");
        await page.InspectAsync("setup-refused");
        await ChoosePasswordAsync(page, TestAccounts.Password);

        await Expect(page.Link("Turn- und Sportverein Grün-Weiß 1904 e. V.")).ToBeVisibleAsync();
        await Expect(page.Link("Einstellungen")).ToBeVisibleAsync();
        await page.InspectAsync("after-setup");

        await page.GotoAsync(link);
        await Expect(page.GetByRole(AriaRole.Status)).ToHaveTextAsync("Mila ist schon eingerichtet.");
    }

    [Fact]
    public async Task Signing_in_leads_to_the_page_that_was_asked_for_and_signing_out_closes_it()
    {
        var admin = await Club.UserAsync("Admin");
        var page = await OpenWindowAsync();
        await page.GotoAsync("/settings");
        await page.FillAsync("#email", admin.Name);
        await page.FillAsync("#password", "mistyped");
        await page.Button("Sign in").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Alert)).ToHaveTextAsync("The e-mail address or the password is wrong.");
        await page.InspectAsync("sign-in-refused");

        await page.FillAsync("#password", TestAccounts.Password);
        await page.Button("Sign in").ClickAsync();
        await Expect(page).ToHaveURLAsync("/settings");
        await page.InspectAsync("settings");

        await page.Button("Sign out").ClickAsync();
        await Expect(page).ToHaveURLAsync("/sign-in");
        await page.GotoAsync("/settings");
        await Expect(page.Button("Sign in")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_member_signs_in_and_out_on_a_phone_without_scripts()
    {
        var page = await SignInAsync("Mitglied", withScripts: false);
        await page.SetViewportSizeAsync(360, 800);

        await page.Button("Menu").ClickAsync();
        await Expect(page.Link("Start")).ToBeVisibleAsync();
        await Expect(page.Link("Settings")).ToHaveCountAsync(0);
        await page.Button("Sign out").ClickAsync();

        await Expect(page).ToHaveURLAsync("/sign-in");
    }

    private static async Task ChoosePasswordAsync(IPage page, string repeated)
    {
        await page.FillAsync("#password", TestAccounts.Password);
        await page.FillAsync("#repeated_password", repeated);
        await page.Button("Mila einrichten").ClickAsync();
    }
}
