using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.DependencyInjection;
using Mila.Browser.Tests.Support;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Browser.Tests.EveryPage;

/// <summary>
/// German, whose words are longer, is seen dark on a phone and English light on a desktop.
/// <c>MILA_ALL_VIEWS</c> asks for all eight combinations.
/// </summary>
public sealed class EveryPageTests : BrowserTest
{
    private static readonly (string Locale, View View)[] Readers = [("de-DE", View.DarkPhone), ("en-GB", View.LightDesktop)];

    private readonly ConcurrentQueue<string> _faults = new();

    [Fact]
    public async Task Every_page_is_accessible_in_both_languages_and_colour_schemes_on_a_phone_and_a_desktop()
    {
        Club.Adjust = services => services.AddSingleton(new DemoClub(60, TestAccounts.Password));
        var server = await ServerAsync();
        var setup = new Uri(Regex.Match(string.Join('\n', await server.ConsoleLinesAsync()), @"http\S+/setup\S+").Value);
        foreach (var (locale, view) in Readers)
        {
            await VisitAsync(await OpenWindowAsync(locale), new("setup", setup.PathAndQuery), view);
        }

        await Club.FillDemoAsync();
        var examples = new Examples(Club);
        await examples.PrepareAsync();
        var routes = RoutesOf(server);
        Assert.Empty(examples.Routes.Except(routes));

        await Task.WhenAll(Readers.Select(async reader =>
        {
            var (admin, guest) = (await SignInAsync(locale: reader.Locale), await OpenWindowAsync(reader.Locale));
            var identity = new Cookie { Name = "mila.identity", Value = examples.UnlinkedIdentity, Url = $"{server.Address}" };
            await guest.Context.AddCookiesAsync([identity]);
            await VisitAsync(admin, new("profile-confirm", "/profile/confirm"), reader.View);
            await ConfirmPasswordAsync(admin);
            foreach (var visit in routes.SelectMany(examples.Of))
            {
                await VisitAsync(visit.AsGuest ? guest : admin, visit, reader.View);
            }

            await admin.GotoAsync(examples.Of("/members/{id}")[0].Url);
            var tabs = await admin.Locator("#tabs a").EvaluateAllAsync<string[]>("tabs => tabs.map(tab => tab.pathname + tab.search)");
            Assert.Contains(tabs, tab => tab.EndsWith("tab=history", StringComparison.Ordinal));
            foreach (var tab in tabs[1..])
            {
                await VisitAsync(admin, new($"members-id-tab-{tab.Split('=')[1]}", tab), reader.View);
            }
        }));

        Assert.True(_faults.IsEmpty, string.Join('\n', _faults));
    }

    private static List<string> RoutesOf(TestServer server) =>
    [
        .. server.Services.GetRequiredService<IActionDescriptorCollectionProvider>().ActionDescriptors.Items.OfType<PageActionDescriptor>()
            .Select(page => RoutePatternFactory.Parse(page.AttributeRouteInfo!.Template!).PathSegments)
            .Select(segments => $"/{string.Join('/', segments.Select(segment => string.Concat(segment.Parts.Select(Write))))}")
            .Distinct(),
    ];

    private static string Write(RoutePatternPart part) => part switch
    {
        RoutePatternParameterPart parameter => $"{{{parameter.Name}}}",
        RoutePatternSeparatorPart separator => separator.Content,
        _ => ((RoutePatternLiteralPart)part).Content,
    };

    private async Task VisitAsync(IPage page, Visit visit, View view)
    {
        var response = (await page.GotoAsync(visit.Url))!;
        if (response.Status != visit.Status || response.Request.RedirectedFrom is not null)
        {
            _faults.Enqueue($"{visit.Url} answers with {response.Status} from {page.Url}.");
        }

        var views = Environment.GetEnvironmentVariable("MILA_ALL_VIEWS") is null ? [view] : View.All.ToArray();
        (await page.FindFaultsAsync(visit.Name, views)).ForEach(_faults.Enqueue);
    }
}
