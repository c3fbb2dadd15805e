using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Domain;

/// <summary>What every OAuth 2 provider needs, under its own key: <c>github.client_id</c> and so on.</summary>
internal sealed class ProviderSettings(string key)
{
    public static ProviderSettings GitHub { get; } = new("github");

    public static ProviderSettings Google { get; } = new("google");

    public static ProviderSettings Generic { get; } = new("oauth");

    public string Key { get; } = key;

    public Setting<string> ClientId { get; } = SettingOf.Line($"{key}.client_id", 500).Labelled(Phrase.Of("Client ID"));

    public Setting<string> ClientSecret { get; } = SettingOf.Secret($"{key}.client_secret").Labelled(Phrase.Of("Client secret"));

    public Setting<bool> CreatesUsers { get; } =
        SettingOf.Flag($"{key}.creates_users", false).Labelled(Phrase.Of("Someone unknown becomes a user with the default role"));

    public IEnumerable<Setting> All => [ClientId, ClientSecret, CreatesUsers];

    public static Setting<string> Url(string key) => new(key, "", ParseUrl, url => url);

    private static Result<string> ParseUrl(string text) =>
        text.Length <= 2000 && Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "https" or "http"
            ? text
            : Error.Invalid(null, "invalid_url", Phrase.Of("“{0}” is not a web address. One looks like https://id.example.org.", text));
}
