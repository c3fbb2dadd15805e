namespace Mila.SharedKernel.Settings;

/// <summary>What every module knows of the club.</summary>
public static class ClubSettings
{
    public const int MaxTextLength = 200;

    public static Setting<string> Name { get; } = SettingOf.Line("club.name", MaxTextLength).Labelled(Phrase.Of("Name of the club"));

    public static Setting<string> Street { get; } = SettingOf.Line("club.street", MaxTextLength).Labelled(Phrase.Of("Street and number"));

    public static Setting<string> PostalCode { get; } = SettingOf.Line("club.postal_code", 10).Labelled(Phrase.Of("Postal code"));

    public static Setting<string> City { get; } = SettingOf.Line("club.city", MaxTextLength).Labelled(Phrase.Of("City"));

    public static Setting<string> Country { get; } =
        new Setting<string>("club.country", "DE", text => Countries.Parse(text), code => code).Labelled(Phrase.Of("Country"));

    public static Setting<TimeZoneInfo> TimeZone { get; } =
        new Setting<TimeZoneInfo>("club.time_zone", TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin"), ParseTimeZone, zone => zone.Id)
            .Labelled(Phrase.Of("Time zone"));

    public static IReadOnlyList<Setting> All { get; } = [Name, Street, PostalCode, City, Country, TimeZone];

    /// <summary>Who signs a mail: the club, or Mila while the club has no name.</summary>
    public static string SenderName(ISettings settings) => settings.Get(Name) is { Length: > 0 } name ? name : "Mila";

    private static Result<TimeZoneInfo> ParseTimeZone(string id) => TimeZoneInfo.TryFindSystemTimeZoneById(id, out var zone)
        ? zone
        : Error.Invalid(null, "unknown_time_zone", Phrase.Of("“{0}” is not a time zone. Name one like Europe/Berlin.", id));
}
