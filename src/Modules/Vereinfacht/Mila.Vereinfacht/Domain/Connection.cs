using Mila.SharedKernel.Settings;

namespace Mila.Vereinfacht.Domain;

/// <summary>Where the contacts go. The sync is off while there is none.</summary>
internal sealed record Connection(string ApiUrl, string Key, int ClubId)
{
    private const string BasePath = "/api/v1";

    /// <summary>Contact ids mean something only on one server, for one club.</summary>
    public string Target => $"{ClubId}@{ApiUrl}";

    public static Connection? In(ISettings settings) =>
        (settings.Get(VereinfachtSettings.ApiUrl), settings.Get(VereinfachtSettings.ApiKey), settings.Get(VereinfachtSettings.ClubId))
            is ({ Length: > 0 } url, { Length: > 0 } key, { } club)
            ? new(url.EndsWith(BasePath, StringComparison.Ordinal) ? url : url + BasePath, key.Trim(), club)
            : null;

    public override string ToString() => Target;
}
