using Mila.Accounts.Domain;
using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Ways;

internal sealed class GenericOAuthWay(ISettings settings, Handshake handshake) : OAuthWay(ProviderSettings.Generic, settings, handshake)
{
    protected override string Name => Settings.Get(OAuthSettings.Label) is { Length: > 0 } label ? label : "OAuth";

    // OAuth 2 has no issuer. The address that names the users stands in, so that another provider's user 1 is somebody else.
    protected override OAuthEndpoints Endpoints => new(
        Settings.Get(OAuthSettings.UserUrl),
        Settings.Get(OAuthSettings.AuthorizationUrl),
        Settings.Get(OAuthSettings.TokenUrl),
        Settings.Get(OAuthSettings.UserUrl),
        Settings.Get(OAuthSettings.Scopes));
}
