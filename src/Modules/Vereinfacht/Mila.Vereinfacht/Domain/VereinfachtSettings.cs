using Mila.SharedKernel.Settings;

namespace Mila.Vereinfacht.Domain;

internal sealed class VereinfachtSettings : ISettingSource
{
    public static Setting<string> ApiUrl { get; } =
        Address("vereinfacht.api_url").OverriddenBy("VEREINFACHT_API_URL").Labelled(Phrase.Of("API address"));

    public static Setting<string> ApiKey { get; } =
        SettingOf.Secret("vereinfacht.api_key", 1000).OverriddenBy("VEREINFACHT_API_KEY").Labelled(Phrase.Of("API key (a club token)"));

    public static Setting<int?> ClubId { get; } =
        SettingOf.Number("vereinfacht.club_id", 1, int.MaxValue).OverriddenBy("VEREINFACHT_CLUB_ID").Labelled(Phrase.Of("Club id"));

    public static Setting<string> AppUrl { get; } =
        Address("vereinfacht.app_url").OverriddenBy("VEREINFACHT_APP_URL").Labelled(Phrase.Of("Address of the app"));

    public IEnumerable<Setting> Settings => [ApiUrl, ApiKey, ClubId, AppUrl];

    private static Setting<string> Address(string key) =>
        new(
            key,
            "",
            text =>
                text.Length <= 500
                && Uri.TryCreate(text, UriKind.Absolute, out var url)
                && url is { Scheme: "http" or "https", Query: "", UserInfo: "" }
            ? text.TrimEnd('/')
            : Error.Invalid(key, "invalid_url", Phrase.Of("“{0}” is not a web address. One starts with https://.", text)),
        text => text);
}
