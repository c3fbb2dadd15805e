using System.Net;

namespace Mila.Modules.Tests.Accounts;

/// <summary>A club whose OpenID provider is the stand-in.</summary>
public abstract class ProviderTest : AccountTest
{
    private protected StandInProvider Provider { get; private set; } = null!;

    public override async ValueTask InitializeAsync()
    {
        Provider = await StandInProvider.StartAsync();
        await base.InitializeAsync();
        Club.DetourSignInTo(Provider.Address);
        await Club.SetAsync("oidc.base_url", Provider.Issuer);
        await SetClientAsync("oidc");
    }

    public override async ValueTask DisposeAsync()
    {
        await Provider.DisposeAsync();
        await base.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    protected async Task SetClientAsync(string provider)
    {
        await Club.SetAsync($"{provider}.client_id", "mila");
        await Club.SetAsync($"{provider}.client_secret", "secret");
    }

    protected async Task<HttpResponseMessage> TravelAsync(HttpClient browser, string way = "openid") =>
        await browser.GetAsync(Provider.Approve((await browser.GetAsync($"/sign-in/with/{way}")).Headers.Location!));

    protected async Task<string?> ArrivesAsAsync(string way = "openid")
    {
        var browser = await BrowserAsync();
        Assert.Equal(HttpStatusCode.Redirect, (await TravelAsync(browser, way)).StatusCode);
        return await WhoAsync(browser);
    }

    protected async Task AssertRefusedAsync(string cause)
    {
        var browser = await BrowserAsync();
        var answer = await TravelAsync(browser);
        Assert.Equal((HttpStatusCode.Conflict, null), (answer.StatusCode, await WhoAsync(browser)));
        Assert.Contains(cause, (await TextAsync(answer)).Split("role=\"alert\"")[1], StringComparison.OrdinalIgnoreCase);
    }
}
