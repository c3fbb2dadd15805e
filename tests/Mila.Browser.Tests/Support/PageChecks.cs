using Deque.AxeCore.Commons;

namespace Mila.Browser.Tests.Support;

public static class PageChecks
{
    // Axe's Playwright binding is not used: for each run it loads axe twice, opens a second tab and sends every passed check back.
    private const string FindFaults = """
        async () => {
          window.axe || loadAxe();
          document.getAnimations().filter(each => each instanceof CSSTransition).forEach(each => each.finish());
          const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'best-practice'];
          const { violations } = await axe.run({ runOnly, resultTypes: ['violations'], selectors: false, preload: false });
          const boxes = [document.documentElement, ...(innerWidth < 640 ? document.querySelectorAll('.table-responsive') : [])];
          return [
            ...violations.flatMap(rule => rule.nodes.slice(0, 3).map(node => `${rule.id}: ${node.html} ${node.any[0]?.message ?? ''}`)),
            ...boxes.filter(box => box.scrollWidth > box.clientWidth).map(box => `scrolls sideways: ${box.className}`),
          ];
        }
        """;

    private const string ListClasses =
        "[...new Set([...document.querySelectorAll('[class]')].flatMap(each => [...each.classList]))].join()";

    private static readonly string AxeLoader = $"void (window.loadAxe = () => {{ {new BundledAxeScriptProvider().GetScript()}\n}});";

    public static ILocator Button(this IPage page, string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public static ILocator Link(this IPage page, string name) => page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    public static ILocator Field(this IPage page, string label) => page.GetByLabel(label, new() { Exact = true });

    /// <summary>Holds the page as it stands to <see cref="FindFaultsAsync"/>, dark on a phone and light on a desktop.</summary>
    public static async Task InspectAsync(this IPage page, string name)
    {
        var faults = await page.FindFaultsAsync(name, View.DarkPhone, View.LightDesktop);
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    /// <summary>What breaks WCAG 2.1 AA, scrolls sideways or has lost its style in each view. The page stays in the last.</summary>
    public static async Task<List<string>> FindFaultsAsync(this IPage page, string name, params View[] views)
    {
        if (await page.EvaluateAsync<bool>("typeof loadAxe === 'undefined'"))
        {
            // As an init script axe travels to Chromium once for all the pages that follow, and stays compiled there.
            await page.AddInitScriptAsync(AxeLoader);
            await page.EvaluateAsync(AxeLoader);
        }

        var language = await page.EvaluateAsync<string>("document.documentElement.lang");
        var classes = (await page.EvaluateAsync<string>(ListClasses)).Split(',');
        List<string> faults = [.. classes.Where(TrimmedStyles.Lack).Select(each => $"{name}: no source spells out the class {each}")];
        foreach (var view in views)
        {
            await page.SetViewportSizeAsync(view.Width, 800);
            await page.EmulateMediaAsync(new() { ColorScheme = view.Scheme });
            var found = await page.EvaluateAsync<string[]>(FindFaults);
            var title = $"{name}-{view}-{language}";
            faults.AddRange(found.Select(fault => $"{title}: {fault}"));
            await page.SavePictureAsync(title, fullPage: true);
        }

        return faults;
    }

    /// <summary>Does nothing unless <c>MILA_SCREENSHOTS</c> names a folder.</summary>
    public static async Task SavePictureAsync(this IPage page, string name, bool fullPage = false)
    {
        if (Environment.GetEnvironmentVariable("MILA_SCREENSHOTS") is { } folder)
        {
            var path = Path.Combine(folder, $"{name}.png");
            await page.ScreenshotAsync(new() { Path = path, FullPage = fullPage, Caret = ScreenshotCaret.Initial });
        }
    }
}
