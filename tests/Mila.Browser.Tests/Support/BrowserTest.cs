using System.Collections.Concurrent;

namespace Mila.Browser.Tests.Support;

/// <summary>A club, its server and as many browser windows as the test opens. A script error or a CSP violation fails the test.</summary>
public abstract class BrowserTest : ClubTest
{
    private readonly List<IBrowserContext> _windows = [];

    protected ConcurrentQueue<string> ConsoleErrors { get; } = new();

    /// <summary>Enters the password again, on a page that asks for it.</summary>
    protected static async Task ConfirmPasswordAsync(IPage page)
    {
        var password = page.Locator("form[action^='/profile/confirm'] #password");
        await password.FillAsync(TestAccounts.Password);
        await password.PressAsync("Enter");
        await Expect(password).ToHaveCountAsync(0);
    }

    protected Task<TestServer> ServerAsync() => Club.SharedServerAsync();

    /// <summary>A new window on the start page, signed in as the club's user with that role.</summary>
    protected async Task<IPage> SignInAsync(string role = "Admin", string locale = "en-GB", bool withScripts = true)
    {
        var user = await Club.UserAsync(role);
        var page = await OpenWindowAsync(locale, withScripts);
        await page.GotoAsync("/sign-in");
        await page.FillAsync("#email", user.Name);
        await page.FillAsync("#password", TestAccounts.Password);
        await page.PressAsync("#password", "Enter");
        await page.WaitForURLAsync("/");
        return page;
    }

    protected async Task<IPage> OpenWindowAsync(string locale = "en-GB", bool withScripts = true, Uri? address = null)
    {
        var window = await Chromium.Browser.NewContextAsync(new()
        {
            BaseURL = (address ?? (await ServerAsync()).Address).AbsoluteUri,
            Locale = locale,
            JavaScriptEnabled = withScripts,
            ViewportSize = new() { Width = 1280, Height = 800 },
            ReducedMotion = ReducedMotion.Reduce,
            Permissions = ["clipboard-read", "clipboard-write"],
        });
        _windows.Add(window);
        window.WebError += (_, error) => ConsoleErrors.Enqueue(error.Error);
        window.Console += (_, message) =>
        {
            if (message.Type == "error" && !IsRefusal(message) && !IsCancellation(message))
            {
                ConsoleErrors.Enqueue(message.Text);
            }
        };
        return await window.NewPageAsync();
    }

    public override async ValueTask DisposeAsync()
    {
        foreach (var window in _windows)
        {
            await window.DisposeAsync();
        }

        await base.DisposeAsync();
        GC.SuppressFinalize(this);
        Assert.Empty(ConsoleErrors);
    }

    // A refused form answers with its 4xx status, which Chromium reports too. A missing script or style is no refusal.
    private static bool IsRefusal(IConsoleMessage message) =>
        message.Text.Contains("responded with a status of 4", StringComparison.Ordinal)
        && !message.Location.Contains("/assets/", StringComparison.Ordinal);

    // Htmx logs these two for a request that a newer one or the next page has replaced. One that fails logs a third.
    private static bool IsCancellation(IConsoleMessage message) => message.Text.Split(',')[0] is "htmx:afterRequest" or "htmx:sendAbort";
}
