using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Domain;

/// <summary>Whether the provider has ever sent the groups claim, to anyone. There is no row before the first sign-in.</summary>
internal sealed record GroupsClaimRecord(string Setup, bool WasSent)
{
    /// <summary>Each of these settings can make the claim stay away, so with a change what was seen before counts no longer.</summary>
    public static string SetupIn(ISettings settings) => SecretToken.HashOf(string.Join(
        '\n',
        settings.Get(OpenIdSettings.BaseUrl),
        settings.Get(OpenIdSettings.ClientId),
        settings.Get(OpenIdSettings.Scopes),
        OpenIdSettings.GroupsClaimIn(settings)));
}
