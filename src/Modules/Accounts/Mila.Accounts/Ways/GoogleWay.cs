using Mila.Accounts.Domain;
using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Ways;

internal sealed class GoogleWay(ISettings settings, Handshake handshake) : OAuthWay(ProviderSettings.Google, settings, handshake)
{
    protected override string Name => "Google";

    protected override OAuthEndpoints Endpoints { get; } = new(
        "https://accounts.google.com",
        "https://accounts.google.com/o/oauth2/v2/auth",
        "https://oauth2.googleapis.com/token",
        "https://openidconnect.googleapis.com/v1/userinfo",
        "openid email");
}
