namespace Mila.SharedKernel.Settings;

/// <summary>What every module knows of the club.</summary>
public static class ClubSettings
{
    public const int MaxTextLength = 200;

    public static Setting<string> Name { get; } = SettingOf.Line("club.name", MaxTextLength);

    public static Setting<string> Street { get; } = SettingOf.Line("club.street", MaxTextLength);

    public static Setting<string> PostalCode { get; } = SettingOf.Line("club.postal_code", 10);

    public static Setting<string> City { get; } = SettingOf.Line("club.city", MaxTextLength);

    public static Setting<string> Country { get; } = new("club.country", "DE", text => Countries.Parse(text), code => code);

    public static Setting<TimeZoneInfo> TimeZone { get; } =
        new("club.time_zone", TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin"), ParseTimeZone, zone => zone.Id);

    public static IReadOnlyList<Setting> All { get; } = [Name, Street, PostalCode, City, Country, TimeZone];

    private static Result<TimeZoneInfo> ParseTimeZone(string id) => TimeZoneInfo.TryFindSystemTimeZoneById(id, out var zone)
        ? zone
        : Error.Invalid(null, "unknown_time_zone", Phrase.Of("“{0}” is not a time zone. Name one like Europe/Berlin.", id));
}
