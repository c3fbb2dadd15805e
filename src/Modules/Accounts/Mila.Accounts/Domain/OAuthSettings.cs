using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Domain;

/// <summary>The provider that is described by its three addresses.</summary>
internal sealed class OAuthSettings : ISettingSource
{
    public static Setting<string> Label { get; } = SettingOf.Line("oauth.label", 60).Labelled(Phrase.Of("Name on the button"));

    public static Setting<string> AuthorizationUrl { get; } =
        ProviderSettings.Url("oauth.authorization_url").Labelled(Phrase.Of("Authorization URL"));

    public static Setting<string> TokenUrl { get; } = ProviderSettings.Url("oauth.token_url").Labelled(Phrase.Of("Token URL"));

    public static Setting<string> UserUrl { get; } = ProviderSettings.Url("oauth.user_url").Labelled(Phrase.Of("User info URL"));

    public static Setting<string> Scopes { get; } = SettingOf.Line("oauth.scopes", 500).Labelled(Phrase.Of("Scopes"));

    public IEnumerable<Setting> Settings =>
    [
        Label, AuthorizationUrl, TokenUrl, UserUrl, Scopes,
        .. ProviderSettings.Generic.All, .. ProviderSettings.GitHub.All, .. ProviderSettings.Google.All,
    ];
}
