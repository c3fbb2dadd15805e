using Deque.AxeCore.Commons;

namespace Mila.Browser.Tests.Support;

public static class PageChecks
{
    // Axe's Playwright binding is not used: for each run it loads axe twice, opens a second tab and sends every passed check back.
    private const string FindFaults = """
        async () => {
          const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'best-practice'];
          const { violations } = await axe.run({ runOnly, resultTypes: ['violations'], selectors: false, preload: false });
          return violations.flatMap(rule => rule.nodes.slice(0, 3).map(node => `${rule.id}: ${node.html} ${node.any[0]?.message ?? ''}`));
        }
        """;

    private static readonly string Axe = new BundledAxeScriptProvider().GetScript();

    public static ILocator Button(this IPage page, string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public static ILocator Link(this IPage page, string name) => page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    public static ILocator Field(this IPage page, string label) => page.GetByLabel(label, new() { Exact = true });

    /// <summary>
    /// Holds the page as it stands to WCAG 2.1 AA, light on a desktop and dark at 360 px, where it must not scroll sideways.
    /// With <c>MILA_SCREENSHOTS</c> set, both views are saved to that folder.
    /// </summary>
    public static async Task InspectAsync(this IPage page, string name)
    {
        if (await page.EvaluateAsync<bool>("typeof axe === 'undefined'"))
        {
            await page.EvaluateAsync(Axe);
        }

        await CheckViewAsync(page, $"{name}-phone", 360, ColorScheme.Dark);
        await CheckViewAsync(page, $"{name}-desktop", 1280, ColorScheme.Light);
    }

    private static async Task CheckViewAsync(IPage page, string name, int width, ColorScheme scheme)
    {
        await page.SetViewportSizeAsync(width, 800);
        await page.EmulateMediaAsync(new() { ColorScheme = scheme });
        await page.EvaluateAsync("document.getAnimations().filter(a => a instanceof CSSTransition).forEach(a => a.finish())");
        if (Environment.GetEnvironmentVariable("MILA_SCREENSHOTS") is { } folder)
        {
            var language = await page.GetAttributeAsync("html", "lang");
            await page.ScreenshotAsync(
                new()
                {
                    Path = Path.Combine(folder, $"{name}-{language}.png"),
                    FullPage = true,
                    Caret = ScreenshotCaret.Initial,
                }
            );
        }

        var faults = await page.EvaluateAsync<string[]>(FindFaults);
        Assert.True(faults.Length == 0, $"{name}:\n{string.Join('\n', faults)}");
        Assert.True(await page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"), $"{name} scrolls sideways.");
    }
}
