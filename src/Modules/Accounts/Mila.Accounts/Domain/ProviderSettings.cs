using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Domain;

/// <summary>What every OAuth 2 provider needs, under its own key: <c>github.client_id</c> and so on.</summary>
internal sealed class ProviderSettings(string key)
{
    public static ProviderSettings GitHub { get; } = new("github");

    public static ProviderSettings Google { get; } = new("google");

    public static ProviderSettings Generic { get; } = new("oauth");

    public string Key { get; } = key;

    public Setting<string> ClientId { get; } = SettingOf.Line($"{key}.client_id", 500);

    public Setting<string> ClientSecret { get; } = SettingOf.Secret($"{key}.client_secret");

    public Setting<bool> CreatesUsers { get; } = SettingOf.Flag($"{key}.creates_users", false);

    public IEnumerable<Setting> All => [ClientId, ClientSecret, CreatesUsers];

    public static Setting<string> Url(string key) => new(key, "", ParseUrl, url => url);

    private static Result<string> ParseUrl(string text) =>
        text.Length <= 2000 && Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "https" or "http"
            ? text
            : Error.Invalid(null, "invalid_url", Phrase.Of("“{0}” is not a web address. One looks like https://id.example.org.", text));
}

/// <summary>The provider that is described by its three addresses.</summary>
internal sealed class OAuthSettings : ISettingSource
{
    public static Setting<string> Label { get; } = SettingOf.Line("oauth.label", 60);

    public static Setting<string> AuthorizationUrl { get; } = ProviderSettings.Url("oauth.authorization_url");

    public static Setting<string> TokenUrl { get; } = ProviderSettings.Url("oauth.token_url");

    public static Setting<string> UserUrl { get; } = ProviderSettings.Url("oauth.user_url");

    public static Setting<string> Scopes { get; } = SettingOf.Line("oauth.scopes", 500);

    public IEnumerable<Setting> Settings =>
    [
        Label, AuthorizationUrl, TokenUrl, UserUrl, Scopes,
        .. ProviderSettings.Generic.All, .. ProviderSettings.GitHub.All, .. ProviderSettings.Google.All,
    ];
}
