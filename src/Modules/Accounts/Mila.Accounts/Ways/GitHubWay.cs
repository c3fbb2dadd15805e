using System.Text.Json.Nodes;
using Mila.Accounts.Domain;
using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Ways;

internal sealed class GitHubWay(ISettings settings, Handshake handshake) : OAuthWay(ProviderSettings.GitHub, settings, handshake)
{
    protected override string Name => "GitHub";

    protected override OAuthEndpoints Endpoints { get; } = new(
        "https://github.com",
        "https://github.com/login/oauth/authorize",
        "https://github.com/login/oauth/access_token",
        "https://api.github.com/user",
        "user:email");

    // The profile's own address is whichever one the user made public, and says nothing of being verified.
    protected override async Task<OutsideIdentity> IdentifyAsync(Func<string, Task<JsonNode?>> get)
    {
        var subject = SubjectIn(await get(Endpoints.User));
        var primary = (await get($"{Endpoints.User}/emails?per_page=100") as JsonArray)?
            .FirstOrDefault(address => address.IsTrue("primary") && address.IsTrue("verified"));
        return new(Endpoints.Issuer, subject, primary.Text("email"), IsEmailVerified: primary is not null);
    }
}
