using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Domain;
using Mila.Accounts.Ways;

namespace Mila.Accounts.Pages.SignInSetup;

internal sealed class ProviderModel(SignInWays ways, OAuthSettings all) : SetupPage
{
    public static OrderedDictionary<string, string> Names { get; } =
        new() { [OpenIdWay.Name] = "OpenID Connect", ["github"] = "GitHub", ["google"] = "Google", ["oauth"] = "OAuth 2" };

    public ProviderSettings Provider => new[] { ProviderSettings.GitHub, ProviderSettings.Google, ProviderSettings.Generic }
        .Single(provider => provider.Key.Equals(RouteData.Values["key"] as string, StringComparison.OrdinalIgnoreCase));

    public Uri Callback => ways.CallbackOf(Provider.Key);

    public Task<IActionResult> OnPostAsync() => SubmitAsync(
        Posted(all.Settings.Where(setting => setting.Key.StartsWith($"{Provider.Key}.", StringComparison.Ordinal))),
        Request.Path,
        Phrase.Of("The settings are saved."));
}
