using Mila.SharedKernel.Settings;

namespace Mila.Accounting.Domain;

internal static class AccountingPermissions
{
    public static Permission Read { get; } = Permission.ForStaff("accounting.read");

    public static Permission Manage { get; } = Permission.ForAdmins("accounting.manage");
}

internal sealed class AccountingSettings : ISettingSource
{
    public static Setting<string> ApiUrl { get; } = Address("vereinfacht.api_url").OverriddenBy("VEREINFACHT_API_URL");

    public static Setting<string> ApiKey { get; } = SettingOf.Secret("vereinfacht.api_key", 1000).OverriddenBy("VEREINFACHT_API_KEY");

    public static Setting<int?> ClubId { get; } =
        SettingOf.Number("vereinfacht.club_id", 1, int.MaxValue).OverriddenBy("VEREINFACHT_CLUB_ID");

    public static Setting<string> AppUrl { get; } = Address("vereinfacht.app_url").OverriddenBy("VEREINFACHT_APP_URL");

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

/// <summary>Where the contacts go. The sync is off while there is none.</summary>
internal sealed record Connection(string ApiUrl, string Key, int ClubId)
{
    private const string BasePath = "/api/v1";

    /// <summary>Contact ids mean something only on one server, for one club.</summary>
    public string Target => $"{ClubId}@{ApiUrl}";

    public static Connection? In(ISettings settings) =>
        (settings.Get(AccountingSettings.ApiUrl), settings.Get(AccountingSettings.ApiKey), settings.Get(AccountingSettings.ClubId))
            is ({ Length: > 0 } url, { Length: > 0 } key, { } club)
            ? new(url.EndsWith(BasePath, StringComparison.Ordinal) ? url : url + BasePath, key.Trim(), club)
            : null;

    public override string ToString() => Target;
}
